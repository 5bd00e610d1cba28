package dev.kcde.experiments.replay;

import dev.kcde.BandwidthPair;
import dev.kcde.JointLikelihood;
import dev.kcde.internal.run.Workers;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** Times what is too quick to time once. */
final class Stopwatch {
    /** Keeps the JIT from dropping an evaluation whose only purpose is to be timed. */
    @SuppressWarnings("unused")
    private static volatile double sink;

    private Stopwatch() {}

    /** Evaluates the pairs over and over for at least this long, and returns the median time of a pass. */
    static double medianPass(JointLikelihood likelihood, List<BandwidthPair> pairs, double atLeastSeconds) {
        return median(atLeastSeconds, () -> {
            double sum = 0;
            long start = System.nanoTime();
            for (BandwidthPair pair : pairs) {
                sum += likelihood.evaluate(pair).value();
            }
            long took = Math.max(1, System.nanoTime() - start);
            sink = sum;
            return 1e-9 * took;
        });
    }

    /** Repeats a job that returns its own time until those add up to this long, and returns their median. */
    static double median(double atLeastSeconds, DoubleSupplier job) {
        DoubleStream.Builder passes = DoubleStream.builder();
        double total = 0;
        do {
            Workers.checkInterrupt();
            double pass = job.getAsDouble();
            passes.add(pass);
            total += pass;
        } while (total < atLeastSeconds);
        return StatUtils.percentile(passes.build().toArray(), 50);
    }
}
