package dev.kcde.charts;

import dev.kcde.Interval;
import dev.kcde.Model;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a model that is in view.
 *
 * @param along the column that varies; negative for the default
 * @param held values by column, with NaN for a blank; a column that has none takes its typical value
 */
record View(
        Model model,
        int along,
        Map<Integer, Double> held,
        @Nullable Interval xRange,
        @Nullable Interval yRange,
        boolean logY,
        @Nullable ErrorBands errors) {
    static View of(Model model) {
        return new View(model, -1, Map.of(), null, null, false, null);
    }

    View along(int column) {
        return new View(model, column, held, xRange, yRange, logY, errors);
    }

    View holding(int column, double value) {
        Map<Integer, Double> values = new HashMap<>(held);
        values.put(column, value);
        return new View(model, along, Map.copyOf(values), xRange, yRange, logY, errors);
    }

    View xRange(Interval range) {
        return new View(model, along, held, range, yRange, logY, errors);
    }

    View yRange(Interval range) {
        return new View(model, along, held, xRange, range, logY, errors);
    }

    View withLogY() {
        return new View(model, along, held, xRange, yRange, true, errors);
    }

    View with(ErrorBands bands) {
        return new View(model, along, held, xRange, yRange, logY, bands);
    }
}
