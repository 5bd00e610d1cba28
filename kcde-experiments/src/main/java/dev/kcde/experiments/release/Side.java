package dev.kcde.experiments.release;

import dev.kcde.Estimate;
import dev.kcde.Model;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Clock;
import dev.kcde.experiments.harness.Sine;
import dev.kcde.score.Scores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One build of kcde. It remembers its runs, so a fit that one job timed gives the next job its model. */
final class Side {
    private static final Duration LIMIT = Duration.ofHours(1);
    private static final int CRPS_ROWS = 2_000;
    private static final int GAP_ROWS = 20_000;
    private static final int SETTLING_STARTS = 3;

    private final String name;
    private final List<String> launcher;
    private final Bench bench;
    private final Inputs inputs;
    private final Map<Step, List<Child>> runs = new HashMap<>();
    private final Map<Step.Fit, Path> models = new HashMap<>();

    Side(String name, List<String> launcher, Bench bench, Inputs inputs) {
        this.name = name;
        this.launcher = launcher;
        this.bench = bench;
        this.inputs = inputs;
    }

    /** Starts the build untimed, since a launcher makes its class archive once, at one of its first starts. */
    void settle() throws IOException {
        for (int start = 0; start < SETTLING_STARTS; start++) {
            Child.run(Child.with(launcher, "--version"), LIMIT);
        }
    }

    /** Runs a step until it has been run this many times, and returns those runs. */
    List<Child> run(Step wanted, int times) throws IOException {
        Step step = name.equals(Lap.RELEASE) ? wanted.forRelease() : wanted;
        List<Child> done = runs.computeIfAbsent(step, first -> new ArrayList<>());
        while (done.size() < times) {
            done.add(step instanceof Step.Predict predict ? predict(predict) : fit(step.fit()));
        }
        return List.copyOf(done.subList(0, times));
    }

    /** Returns the file that a fit writes. */
    Path model(Step.Fit fit) {
        int number = models.size();
        return models.computeIfAbsent(fit, first -> inputs.output(name + number + ".kcde"));
    }

    /** Returns a job's median time, and what its model is worth. This build opens the release's models too. */
    Lap lap(Job job) throws IOException {
        Table table = job.step().fit().table();
        List<Child> children = run(job.step(), job.repeats());
        for (Child child : children) {
            if (!child.succeeded()) {
                return Lap.failed(job, name, inputs.rows(table), child.failure());
            }
        }
        Path file = model(job.step().fit());
        Model model = Model.load(file);
        Estimate gap = job.equals(Job.MILLION)
                ? Sine.gap(model, inputs.sample(table.newRows(GAP_ROWS)), bench.threads())
                : new Estimate(Double.NaN, Double.NaN, 0);
        return new Lap(
                job.id(),
                name,
                inputs.rows(table),
                model.method().name().toLowerCase(Locale.ROOT),
                Clock.median(children.stream().map(Child::seconds).toList()),
                Clock.median(children.stream().map(Child::peakMb).toList()),
                (double) Files.size(file),
                job.step() instanceof Step.Fit && job.step().table().source().isEmpty()
                        ? crps(model, table)
                        : Double.NaN,
                gap.value(),
                gap.standardError(),
                "");
    }

    private double crps(Model model, Table table) {
        return Scores.of(model, inputs.sample(table.newRows(CRPS_ROWS)), Scores.DEFAULT_LEVEL, bench.threads())
                .crps()
                .value();
    }

    private Child fit(Step.Fit fit) throws IOException {
        List<String> command = Child.with(
                command("fit"), inputs.file(fit.table()), "--y", "y", "--seed", bench.seed(), "-o", model(fit));
        return Child.run(
                fit.method().isEmpty() ? command : Child.with(command, "--method", fit.method()),
                fit.heap().isEmpty() ? Map.of() : Map.of("JAVA_TOOL_OPTIONS", "-Xmx" + fit.heap()),
                LIMIT);
    }

    private Child predict(Step.Predict predict) throws IOException {
        Child fitted = run(predict.fit(), 1).get(0);
        if (!fitted.succeeded()) {
            return fitted;
        }
        Path answers = inputs.output("answers.csv");
        // Freeing the last run's file would count against this one.
        Files.deleteIfExists(answers);
        List<String> command =
                Child.with(command("predict"), model(predict.fit()), inputs.file(predict.table()), "-o", answers);
        return Child.run(Child.with(command, predict.flags().toArray()), LIMIT);
    }

    private List<String> command(String verb) {
        return Child.with(launcher, verb, "--threads", bench.threads());
    }
}
