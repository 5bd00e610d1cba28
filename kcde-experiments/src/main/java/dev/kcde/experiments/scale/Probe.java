package dev.kcde.experiments.scale;

import dev.kcde.Estimate;
import dev.kcde.Estimator;
import dev.kcde.Kcde;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Answers;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Sine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;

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
    public static void main(String[] args) throws IOException {
        long seed = Long.parseLong(args[2]);
        int threads = Integer.parseInt(args[3]);
        Estimator estimator = args[0].equals(Scale.ADAPTIVE) ? Kcde.adaptive() : Kcde.fixed();
        Sample train = Sine.train(Integer.parseInt(args[1]), COLUMNS, seed);

        long start = System.nanoTime();
        Model model = estimator.seed(seed).threads(threads).fit(train);
        print("fit", Clock.since(start));
        print("fitPeak", peakResident());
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
        print("peak", peakResident());
    }

    /** Linux's high-water mark, which counts the JVM itself and garbage not yet collected. */
    private static double peakResident() throws IOException {
        Path status = Path.of("/proc/self/status");
        return !Files.isReadable(status)
                ? Double.NaN
                : Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("VmHWM:"))
                        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / MEGABYTE)
                        .findFirst()
                        .orElse(Double.NaN);
    }

    private static void print(String name, double value) {
        System.out.println(name + "=" + value);
    }
}
