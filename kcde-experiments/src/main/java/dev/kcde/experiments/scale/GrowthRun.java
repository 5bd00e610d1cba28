package dev.kcde.experiments.scale;

import dev.kcde.datasets.Generator;
import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Child;
import dev.kcde.experiments.harness.Scratch;
import dev.kcde.experiments.harness.Sine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs each command with the default method on a table of bimodal sine, on a longer one and on a wider one.
 *
 * @param kcde the command that starts kcde
 * @param baseRows the training rows of the first table
 */
record GrowthRun(Bench bench, List<String> kcde, int baseRows) {
    static final int FOLDS = 3;

    /** The commands that stream get this many rows for each training row, so that start-up does not hide them. */
    private static final int STREAMED_SHARE = 25;

    private static final Duration LIMIT = Duration.ofMinutes(30);

    List<Growth> measure() throws IOException {
        List<Growth> all = new ArrayList<>();
        try (Scratch scratch = new Scratch()) {
            for (String shape : Growth.SHAPES) {
                for (String command : Growth.COMMANDS) {
                    bench.progress().report(command + ", " + shape, Double.NaN);
                    all.add(measure(command, shape, scratch));
                }
            }
        }
        return all;
    }

    private Growth measure(String command, String shape, Scratch scratch) throws IOException {
        int rows = baseRows
                * (Growth.streams(command) ? STREAMED_SHARE : 1)
                * (shape.equals(Growth.LONG) ? Growth.FACTOR : 1);
        int columns = Probe.COLUMNS * (shape.equals(Growth.WIDE) ? Growth.FACTOR : 1);
        long seed = bench.seed();
        List<String> start = Child.with(kcde, command);
        Path out = scratch.file(command + shape + ".csv");
        List<String> line;
        if (command.equals("generate")) {
            String name = Generator.BIMODAL_SINE.id();
            line = Child.with(start, name, "--rows", rows, "--irrelevant", columns - 1, "--seed", seed, "-o", out);
        } else if (command.equals("predict")) {
            // The longer table of queries goes to the first model, so that only one thing grows.
            Path model = scratch.file(shape.equals(Growth.WIDE) ? shape : Growth.BASE);
            Path queries = scratch.csv("queries", Sine.heldOut(rows, columns, seed));
            line = Child.with(start, model, queries, "--threads", bench.threads(), "-o", out);
        } else {
            Path table = scratch.csv("train", Sine.train(rows, columns, seed));
            line = Child.with(start, table, "--y", "y", "--seed", seed, "--threads", bench.threads());
            line = command.equals("fit")
                    ? Child.with(line, "-o", scratch.file(shape))
                    : Child.with(line, "--folds", FOLDS);
        }
        Child child = Child.run(line, LIMIT);
        return child.succeeded()
                ? new Growth(command, shape, rows, columns, child.seconds(), child.peakMb(), "")
                : new Growth(command, shape, rows, columns, Double.NaN, Double.NaN, child.failure());
    }
}
