package dev.kcde.experiments.release;

import java.util.List;

/** One process that is timed. Equal steps are the same command, so jobs can share their runs. */
sealed interface Step {
    /** Returns the fit that makes this step's model. */
    Fit fit();

    /** Returns the table that the process reads. */
    Table table();

    /** Returns the step as the release can do it. */
    Step forRelease();

    /**
     * A {@code kcde fit}.
     *
     * @param method its {@code --method}; empty for the default
     * @param heap its JVM's {@code -Xmx}; empty for the launcher's
     */
    record Fit(Table table, String method, String heap) implements Step {
        static Fit byDefault(Table.Kind kind, int rows) {
            return new Fit(Table.training(kind, rows), "", "");
        }

        static Fit by(String method, int sineRows) {
            return new Fit(Table.training(Table.Kind.SINE, sineRows), method, "");
        }

        @Override
        public Fit fit() {
            return this;
        }

        @Override
        public Fit forRelease() {
            return this;
        }

        Predict predict(int rows, String... flags) {
            return new Predict(this, table.newRows(rows), List.of(flags));
        }
    }

    /** A {@code kcde predict} to a CSV file. */
    record Predict(Fit fit, Table table, List<String> flags) implements Step {
        /** The release has no bins; its grid of as many points is the nearest job. */
        @Override
        public Predict forRelease() {
            return new Predict(
                    fit,
                    table,
                    flags.stream()
                            .map(flag -> flag.equals("--bins") ? "--grid" : flag)
                            .toList());
        }
    }
}
