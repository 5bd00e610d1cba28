package dev.kcde.experiments.scale;

import dev.kcde.Estimate;
import dev.kcde.Estimator;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Answers;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Memory;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Sine;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/** The program that {@link Size} runs. */
final class Probe {
    static final int COLUMNS = 4;

    private static final int TIMED_ROWS = 1_000;
    private static final int SCORED_ROWS = 10_000;
    private static final double MEGABYTE = 1 << 20;

    /** With every core busy, the JIT can take over a second to catch up. */
    private static final double WARM_SECONDS = 2;

    private Probe() {}

    /** Takes the method, the rows, the seed and the threads, and prints {@code name=value} lines. */
    public static void main(String[] args) {
        long seed = Long.parseLong(args[2]);
        int threads = Integer.parseInt(args[3]);
        Estimator estimator = Methods.estimator(args[0], seed, threads);
        Sample train = Sine.train(Integer.parseInt(args[1]), COLUMNS, seed);

        long start = System.nanoTime();
        Model model = estimator.fit(train);
        print("fit", Clock.since(start));
        print("fitPeak", Memory.peakMb(ProcessHandle.current()));
        try {
            ManagementFactory.getMemoryMXBean().gc();
            print(
                    "kept",
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE);
        } finally {
            Reference.reachabilityFence(train);
        }

        Sample heldOut = Sine.heldOut(SCORED_ROWS, COLUMNS, seed);
        Estimate gap = Sine.gap(model, heldOut, threads);
        print("gap", gap.value());
        print("gapError", gap.standardError());
        Sample timed = heldOut.slice(0, TIMED_ROWS);
        print("rate", TIMED_ROWS / Clock.warm(WARM_SECONDS, () -> Answers.densityAndCdf(model, timed, threads)));
        print("peak", Memory.peakMb(ProcessHandle.current()));
    }

    private static void print(String name, double value) {
        System.out.println(name + "=" + value);
    }
}
