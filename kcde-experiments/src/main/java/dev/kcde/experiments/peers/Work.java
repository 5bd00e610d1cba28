package dev.kcde.experiments.peers;

import dev.kcde.Kernel;
import dev.kcde.datasets.Dataset;
import dev.kcde.experiments.support.Numbers;
import java.util.List;
import java.util.Locale;

/** A job that is timed, at the size for which its target is set. */
enum Work {
    ONE_COLUMN("selection", 2_000, 1, 100),
    FOUR_COLUMNS("selection", 1_000, 4, 300),
    EPANECHNIKOV("Epanechnikov selection", 5_000, 1, 50),
    FEW_ROWS("selection", 500, 4, Double.NaN),
    MILLION("adaptive fit", 1_000_000, 4, Double.NaN),
    QUASARS("density and CDF, quasars", Dataset.SDSS_REDSHIFT.rows(), 4, 100);

    static final List<Work> SELECTIONS = List.of(ONE_COLUMN, FOUR_COLUMNS, EPANECHNIKOV);

    final int rows;
    final int columns;

    /** How many times faster than the faster peer a warm JVM should be. */
    final double speedup;

    private final String task;

    Work(String task, int rows, int columns, double speedup) {
        this.task = task;
        this.rows = rows;
        this.columns = columns;
        this.speedup = speedup;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String title(int actualRows) {
        return task + ", " + Numbers.count(actualRows) + " × " + columns;
    }

    Kernel kernel() {
        return this == EPANECHNIKOV ? Kernel.EPANECHNIKOV : Kernel.GAUSSIAN;
    }
}
