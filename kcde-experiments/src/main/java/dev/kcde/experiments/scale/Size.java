package dev.kcde.experiments.scale;

import dev.kcde.experiments.harness.Child;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One fit and its predictions, in a JVM of their own. Figures are NaN if it failed.
 *
 * @param fitPeakMb the process's greatest resident memory up to the end of the fit; NaN where the system does not tell
 * @param peakMb the same up to the end of prediction
 * @param keptMb the heap in use after the fit and a collection: the sample and the model
 * @param gap nats below the true density
 */
record Size(
        String method,
        int rows,
        double fitSeconds,
        double rowsPerSecond,
        double fitPeakMb,
        double peakMb,
        double keptMb,
        double gap,
        double gapError,
        String failure) {
    static final String FILE = "scale.csv";
    static final Comparator<Size> KEY = Comparator.comparing(Size::method).thenComparingInt(Size::rows);

    private static final Duration LIMIT = Duration.ofMinutes(30);

    static Size measure(String method, int rows, long seed, int threads) throws IOException {
        List<String> java = Child.java(Probe.class, "-Xmx4g", "-XX:+UseParallelGC");
        Child child = Child.run(Child.with(java, method, rows, seed, threads), LIMIT);
        ToDoubleFunction<String> figure = name -> child.succeeded() ? child.number(name) : Double.NaN;
        return new Size(
                method,
                rows,
                figure.applyAsDouble("fit"),
                figure.applyAsDouble("rate"),
                figure.applyAsDouble("fitPeak"),
                figure.applyAsDouble("peak"),
                figure.applyAsDouble("kept"),
                figure.applyAsDouble("gap"),
                figure.applyAsDouble("gapError"),
                child.succeeded() ? "" : child.failure());
    }
}
