package dev.kcde.internal.data;

import dev.kcde.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects a table's columns, copies them, and refuses values that cannot be used. */
public final class ObservationsBuilder {
    private final boolean takesGaps;
    private final List<Variable> columns = new ArrayList<>();
    private final List<double[]> x = new ArrayList<>();
    private Variable response = Variable.plain("y", List.of());
    private double @Nullable [] y;
    private double @Nullable [] weights;
    private Design design = Design.INDEPENDENT;

    public ObservationsBuilder(boolean takesGaps) {
        this.takesGaps = takesGaps;
    }

    public void x(Variable column, double[] given) {
        double[] values = checkedCopy("column '" + column.name() + "'", given, takesGaps);
        if (columns.stream().anyMatch(other -> other.name().equals(column.name()))) {
            throw new InvalidInputException("two x columns are named '" + column.name() + "'");
        }
        if (columns.size() == Observations.MAX_COLUMNS) {
            throw new InvalidInputException("a sample may have at most " + Observations.MAX_COLUMNS + " x columns");
        }
        columns.add(column.withGaps(Statistics.present(values).length < values.length));
        x.add(values);
    }

    public void x(Variable column, int[] codes) {
        x(column, checkedCodes(column, codes, takesGaps));
    }

    public void x(String name, @Nullable String[] values) {
        Variable column = levelsOf(name, values, takesGaps);
        x(column, codes(column, values));
    }

    public void y(Variable column, double[] values) {
        y = checkedCopy("column '" + column.name() + "'", values, false);
        response = column;
    }

    public void y(Variable column, int[] codes) {
        y(column, checkedCodes(column, codes, false));
    }

    public void y(String name, String[] values) {
        Variable column = levelsOf(name, values, false);
        y(column, codes(column, values));
    }

    public void weights(double[] values) {
        double[] copy = checkedCopy("the weight", values, false);
        for (int row = 0; row < copy.length; row++) {
            if (copy[row] < 0) {
                throw new InvalidInputException("the weight is negative in row " + (row + 1) + ": " + copy[row]);
            }
        }
        if (Arrays.stream(copy).allMatch(weight -> weight == 0)) {
            throw new InvalidInputException("every weight is zero");
        }
        weights = copy;
    }

    public void groups(String name, String[] labels) {
        if (Arrays.asList(labels).contains(null)) {
            throw new InvalidInputException("the groups '" + name + "' hold a null");
        }
        design = design.withGroups(name, labels);
    }

    public void times(String name, double[] values) {
        design = design.withTimes(name, checkedCopy("the time '" + name + "'", values, false));
    }

    public Observations build(Observations.Source source) {
        if (y == null || columns.isEmpty()) {
            throw new InvalidInputException("a sample needs y and at least one x column");
        }
        boolean[] categorical = new boolean[columns.size()];
        for (int c = 0; c < columns.size(); c++) {
            requireLength("column '" + columns.get(c).name() + "'", x.get(c).length, y.length);
            categorical[c] = columns.get(c).isCategorical();
        }
        int[] groups = design.groups();
        double[] times = design.times();
        requireLength("the weight column", weights == null ? y.length : weights.length, y.length);
        requireLength("the group column", groups == null ? y.length : groups.length, y.length);
        requireLength("the time column", times == null ? y.length : times.length, y.length);
        if (y.length == 0) {
            throw new InvalidInputException("the sample has no rows");
        }
        return new Observations(
                List.copyOf(columns),
                response,
                new Rows(x.toArray(double[][]::new), categorical, y, weights),
                design,
                source);
    }

    private void requireLength(String what, int length, int expected) {
        if (length != expected) {
            throw new InvalidInputException(
                    what + " has " + length + " rows, but '" + response.name() + "' has " + expected);
        }
    }

    private static Variable levelsOf(String name, @Nullable String[] values, boolean gaps) {
        if (!gaps && Arrays.asList(values).contains(null)) {
            throw new InvalidInputException("column '" + name + "' holds a null");
        }
        return Variable.plain(
                name,
                Arrays.stream(values)
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static int[] codes(Variable sorted, @Nullable String[] values) {
        return Arrays.stream(values)
                .mapToInt(level -> level == null ? -1 : Collections.binarySearch(sorted.levels(), level))
                .toArray();
    }

    private static double[] checkedCodes(Variable column, int[] codes, boolean gaps) {
        for (int code : codes) {
            if (code < (gaps ? -1 : 0) || code >= column.levels().size()) {
                throw new InvalidInputException("column '" + column.name() + "' holds the code " + code + " but has "
                        + column.levels().size() + " levels");
            }
        }
        return Arrays.stream(codes)
                .mapToDouble(code -> code < 0 ? Double.NaN : code)
                .toArray();
    }

    private static double[] checkedCopy(String what, double[] values, boolean gaps) {
        double[] copy = new double[values.length];
        for (int row = 0; row < copy.length; row++) {
            // Adding 0 turns -0.0 into 0.0, so that equal values have equal bits.
            copy[row] = values[row] + 0.0;
            if (Double.isNaN(copy[row]) ? !gaps : Math.abs(copy[row]) > Observations.MAX_MAGNITUDE) {
                throw new InvalidInputException(what + " is " + copy[row] + " in row " + (row + 1)
                        + "; values must be finite and at most " + Observations.MAX_MAGNITUDE + " in size");
            }
        }
        return copy;
    }
}
