package dev.kcde.experiments.micro;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Search;
import dev.kcde.experiments.harness.Sine;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The choice among 100 of the paper's draws on 20,000 rows of bimodal sine, with the exact L of that choice. */
public class Searches extends Micro.Defaults {
    @Param({"exhaustive", "racing"})
    String search;

    private JointLikelihood likelihood;
    private List<BandwidthPair> draws;
    private Search chosen;

    @Setup
    public void prepare() {
        likelihood =
                JointLikelihood.of(Sine.train(20_000, 1, SEED), Engine.exact()).threads(1);
        draws = likelihood.draws(100);
        chosen = switch (search) {
            case "exhaustive" -> Search.exhaustive();
            case "racing" -> Search.racing();
            default -> throw new IllegalArgumentException("there is no search '" + search + "'");
        };
        double best = draws.stream()
                .mapToDouble(draw -> likelihood.evaluate(draw).value())
                .max()
                .orElseThrow();
        requireClose("the choice's L", select(), best, Search.DEFAULT_TOLERANCE);
    }

    @Benchmark
    public double select() {
        return likelihood.select(draws, chosen).value();
    }
}
