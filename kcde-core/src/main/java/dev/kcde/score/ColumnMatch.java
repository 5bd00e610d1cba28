package dev.kcde.score;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Variable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** Reads a sample's rows as a model's x, matching columns and levels by name. Immutable. */
public final class ColumnMatch extends AbstractList<double[]> implements RandomAccess {
    private final List<Column> wanted;
    private final Sample sample;
    private final int[] sources;

    ColumnMatch(List<Column> wanted, Sample sample) {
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
            if (!column.hasGaps()
                    && sample.columns().get(sources[c]).hasGaps()
                    && Arrays.stream(sample.column(sources[c])).anyMatch(Double::isNaN)) {
                throw new InvalidInputException("column '" + column.name()
                        + "' has gaps, which the model cannot answer: it was fitted on rows that had none there");
            }
        }
    }

    /**
     * Returns the sample's rows as {@link Model#givenEach} takes them.
     *
     * @throws InvalidInputException if the sample lacks a column of the model's, or has a gap that the model cannot answer
     */
    public static List<double[]> of(Model model, Sample sample) {
        return new ColumnMatch(model.columns(), sample);
    }

    /** The sample's y as the model has it: levels are matched by name, and a number names the level that it spells. */
    static double[] y(Column wanted, Sample sample) {
        Column given = sample.response();
        if (!wanted.isCategorical()) {
            if (given.isCategorical()) {
                throw new InvalidInputException(
                        "'" + wanted.name() + "' is numeric in the model, but not in the sample");
            }
            return sample.y();
        }
        return Arrays.stream(sample.y())
                .map(y -> {
                    String level = given.isCategorical() ? given.levels().get((int) y) : Variable.levelOf(y);
                    if (wanted.code(level) == Column.UNSEEN) {
                        throw new InvalidInputException("'" + wanted.name() + "' has the level '" + level
                                + "', which the model has not seen and gives no probability; its levels are "
                                + wanted.levels());
                    }
                    return wanted.code(level);
                })
                .toArray();
    }

    boolean areTrainingRowsOf(Model model, double[] y) {
        TrainingOverlap overlap = TrainingOverlap.ofRows(model);
        for (int row = 0; row < size(); row++) {
            overlap.add(get(row), y[row]);
        }
        return overlap.isEvident();
    }

    @Override
    public int size() {
        return sample.size();
    }

    @Override
    public double[] get(int row) {
        double[] x = Rows.gather(sample.x(row), sources);
        for (int c = 0; c < x.length; c++) {
            if (wanted.get(c).isCategorical() && !Double.isNaN(x[c])) {
                x[c] = wanted.get(c)
                        .code(sample.columns().get(sources[c]).levels().get((int) x[c]));
            }
        }
        return x;
    }
}
