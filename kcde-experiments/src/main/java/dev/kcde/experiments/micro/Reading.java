package dev.kcde.experiments.micro;

import dev.kcde.Kcde;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/**
 * One benchmark's result.
 *
 * @param seconds for one operation
 * @param error the half-width of JMH's 99.9% interval
 * @param avx512 whether the run's own vectors held eight doubles
 */
record Reading(String benchmark, String parameters, String mode, double seconds, double error, boolean avx512) {
    static final String FILE = "micro.csv";
    static final Comparator<Reading> KEY = Comparator.comparing(Reading::benchmark)
            .thenComparing(Reading::parameters)
            .thenComparing(Reading::mode);

    static Reading of(RunResult result) {
        BenchmarkParams run = result.getParams();
        double unit = run.getTimeUnit().toNanos(1) * 1e-9;
        double score = result.getPrimaryResult().getScore();
        double seconds = run.getMode() == Mode.Throughput ? unit / score : unit * score;
        return new Reading(
                run.getBenchmark().substring(Reading.class.getPackageName().length() + 1),
                run.getParamsKeys().stream()
                        .map(key -> key + "=" + run.getParam(key))
                        .collect(Collectors.joining(" ")),
                run.getMode().shortLabel(),
                seconds,
                seconds * result.getPrimaryResult().getScoreError() / score,
                Kcde.vectorStatus().contains("8 doubles"));
    }

    /** Returns whether it is one half of a pair, whose names end in Scalar and Vector. */
    boolean isPaired() {
        return benchmark.endsWith("Scalar") || benchmark.endsWith("Vector");
    }

    boolean isLeaf() {
        return benchmark.contains("Leaves.");
    }
}
