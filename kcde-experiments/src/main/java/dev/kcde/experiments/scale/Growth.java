package dev.kcde.experiments.scale;

import dev.kcde.experiments.harness.Target;
import dev.kcde.experiments.support.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One command as a whole process, on a table of one shape. Figures are NaN if it failed.
 *
 * @param shape one of {@link #SHAPES}
 */
record Growth(String command, String shape, int rows, int columns, double seconds, double peakMb, String failure) {
    static final String FILE = "growth.csv";
    static final List<String> COMMANDS = List.of("fit", "predict", "validate", "generate");
    static final String BASE = "base";
    static final String LONG = "ten times the rows";
    static final String WIDE = "ten times the columns";
    static final List<String> SHAPES = List.of(BASE, LONG, WIDE);
    static final int FACTOR = 10;
    static final Comparator<Growth> KEY = Comparator.comparingInt((Growth row) -> COMMANDS.indexOf(row.command()))
            .thenComparingInt(row -> SHAPES.indexOf(row.shape()));

    /** A longer run has more compiled code and has touched more of its heap, though it holds no more rows. */
    private static final double MOST_STREAMING_MEMORY = 1.5;

    /** Returns whether a command should hold only a few rows at a time. */
    static boolean streams(String command) {
        return command.equals("predict") || command.equals("generate");
    }

    static Growth find(List<Growth> rows, String command, String shape) {
        return rows.stream()
                .filter(row -> row.command().equals(command) && row.shape().equals(shape))
                .findFirst()
                .orElse(new Growth(command, shape, 0, 0, Double.NaN, Double.NaN, ""));
    }

    static List<Target> targets(List<Growth> rows) {
        List<Target> targets = new ArrayList<>();
        for (String command : COMMANDS) {
            for (String shape : List.of(LONG, WIDE)) {
                targets.add(find(rows, command, shape).against(find(rows, command, BASE)));
            }
        }
        return targets;
    }

    private Target against(Growth base) {
        double mostMemory = streams(command) && shape.equals(LONG) ? MOST_STREAMING_MEMORY : FACTOR;
        String goal = command + " of " + shape + " takes at most " + Numbers.times(FACTOR) + " the time and "
                + Numbers.times(mostMemory) + " the memory";
        if (!(base.failure + failure).isEmpty()) {
            return Target.judged(goal, failure.isEmpty() ? base.failure : failure, false);
        }
        double time = seconds / base.seconds;
        double memory = peakMb / base.peakMb;
        String measured = Numbers.times(time) + " and " + Numbers.times(memory);
        return Double.isNaN(time + memory)
                ? Target.open(goal, Double.isNaN(time) ? "not run" : measured)
                : Target.judged(goal, measured, time <= FACTOR && memory <= mostMemory);
    }
}
