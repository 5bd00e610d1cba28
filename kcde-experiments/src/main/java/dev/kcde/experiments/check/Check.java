package dev.kcde.experiments.check;

import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Progress;
import dev.kcde.experiments.support.ResultFile;
import dev.kcde.internal.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One part of the check: a suite and the file of its baseline. */
public final class Check {
    private final Path file;
    private final Supplier<List<Metric>> suite;

    record Entry(String name, double value) {}

    Check(Path file, Supplier<List<Metric>> suite) {
        this.file = file;
        this.suite = suite;
    }

    /** Returns the part that gives the same verdict on any machine: accuracy and work counts. */
    public static Check accuracy(Path folder, int threads, Progress progress) {
        return new Check(folder.resolve("baseline.csv"), () -> new Suite(threads, progress).run());
    }

    /** Returns the part that judges {@code auto} against the known truth, on each kind of table. */
    public static Check auto(Path folder, int threads, Progress progress) {
        return new Check(folder.resolve("auto.csv"), () -> new TruthSuite(Kcde.auto(), threads, progress).run());
    }

    /** Returns the part that judges several responses, levels and error bands against the known truth. */
    public static Check responses(Path folder, int threads, Progress progress) {
        return new Check(folder.resolve("responses.csv"), () -> new ResponseSuite(threads, progress).run());
    }

    /** Returns the part that measures speedups, which depend on the CPU and on what else it is doing. */
    public static Check timing(Path folder, Progress progress) {
        return new Check(folder.resolve("timing.csv"), () -> Speedups.run(progress));
    }

    public Path file() {
        return file;
    }

    /** Runs the suite and compares each figure with the baseline. */
    public List<Change> compare() throws IOException {
        if (!Files.exists(file)) {
            throw new InvalidInputException("there is no baseline at " + file + "; --update writes one");
        }
        Map<String, Double> baseline = new LinkedHashMap<>();
        ResultFile.read(file, Entry.class).forEach(entry -> baseline.put(entry.name(), entry.value()));
        List<Change> changes = new ArrayList<>();
        for (Metric metric : suite.get()) {
            Double before = baseline.remove(metric.name());
            changes.add(change(metric, before));
        }
        baseline.forEach((name, value) -> changes.add(new Change(name, value, Double.NaN, Change.Kind.MISSING)));
        return changes;
    }

    /** Runs the suite and makes its figures the baseline. */
    public void update() throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        AtomicFile.checkWritable(file);
        List<Metric> metrics = suite.get();
        for (Metric metric : metrics) {
            if (!Double.isFinite(metric.value())) {
                throw new IllegalStateException(metric.name() + " is " + metric.value() + ", which guards nothing");
            }
            if (metric.isOverLimit()) {
                throw new InvalidInputException("the baseline was kept, since a figure is " + change(metric, null));
            }
        }
        ResultFile.write(
                file,
                Entry.class,
                metrics.stream()
                        .map(metric -> new Entry(metric.name(), metric.value()))
                        .toList());
    }

    /** A limit guards a figure that has no baseline yet. */
    private static Change change(Metric metric, @Nullable Double baseline) {
        if (metric.isOverLimit()) {
            return new Change(metric.name(), metric.limit(), metric.value(), Change.Kind.OVER_LIMIT);
        } else if (baseline == null) {
            return new Change(
                    metric.name(), Double.NaN, metric.value(), metric.hasLimit() ? Change.Kind.SAME : Change.Kind.NEW);
        }
        return new Change(metric.name(), baseline, metric.value(), metric.against(baseline));
    }
}
