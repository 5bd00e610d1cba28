package dev.kcde.score;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Sample;
import dev.kcde.internal.data.Rows;
import java.util.List;

/** Reads a sample's rows as a model's x, matching columns and levels by name. */
final class Alignment {
    private final List<Column> wanted;
    private final Sample sample;
    private final int[] sources;

    Alignment(List<Column> wanted, Sample sample) {
        this.wanted = wanted;
        this.sample = sample;
        List<String> names = sample.columns().stream().map(Column::name).toList();
        sources =
                wanted.stream().mapToInt(column -> names.indexOf(column.name())).toArray();
        for (int c = 0; c < sources.length; c++) {
            Column column = wanted.get(c);
            if (sources[c] < 0) {
                throw new InvalidInputException(
                        "the model needs the column '" + column.name() + "', but the sample has only " + names);
            }
            if (sample.columns().get(sources[c]).isCategorical() != column.isCategorical()) {
                throw new InvalidInputException(
                        "column '" + column.name() + "' is " + (column.isCategorical() ? "categorical" : "numeric")
                                + " in the model, but not in the sample");
            }
        }
    }

    double[] x(int row) {
        double[] x = Rows.gather(sample.x(row), sources);
        for (int c = 0; c < x.length; c++) {
            if (wanted.get(c).isCategorical()) {
                x[c] = wanted.get(c)
                        .code(sample.columns().get(sources[c]).levels().get((int) x[c]));
            }
        }
        return x;
    }
}
