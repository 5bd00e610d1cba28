package dev.kcde.cli.caution;

import dev.kcde.Model;
import dev.kcde.cli.terminal.Terminal;
import dev.kcde.datasets.table.QueryRow;
import dev.kcde.score.TrainingOverlap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The warning for a table that the model was fitted to. For one thread at a time. */
public final class TrainingRows {
    /** So few rows prove nothing, and are not worth a pass over a large model. */
    private static final int LEAST_ROWS = 5;

    /** The pass waits for so many rows, so that other threads have rows to answer meanwhile. */
    private static final int MOST_WAITING = 4_096;

    private final Model model;
    private final boolean hasY;
    private final List<QueryRow> waiting = new ArrayList<>();
    private @Nullable TrainingOverlap overlap;

    public TrainingRows(Model model, boolean hasY) {
        this.model = model;
        this.hasY = hasY;
    }

    public static void warn(Terminal terminal) {
        terminal.warn("this table holds the model's training rows, on which it looks better than it is."
                + " 'kcde validate' scores and predicts each row with a model that has not seen it");
    }

    public void add(QueryRow row) {
        waiting.add(row);
        if (waiting.size() == MOST_WAITING) {
            compare();
        }
    }

    /** Warns if the rows that were added are training rows. */
    public void report(Terminal terminal) {
        if ((overlap != null || waiting.size() >= LEAST_ROWS) && compare().isEvident()) {
            warn(terminal);
        }
    }

    private TrainingOverlap compare() {
        if (overlap == null) {
            overlap = hasY ? TrainingOverlap.ofRows(model) : TrainingOverlap.ofX(model);
        }
        for (QueryRow row : waiting) {
            double[] x = row.x();
            if (model.canAnswer(x) && !(hasY && Double.isNaN(row.y()))) {
                overlap.add(x, row.y());
            }
        }
        waiting.clear();
        return overlap;
    }
}
