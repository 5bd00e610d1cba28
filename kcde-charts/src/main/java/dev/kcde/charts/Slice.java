package dev.kcde.charts;

import dev.kcde.Column;
import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Ridges;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line through a model's x columns: one varies, and the others are held. */
final class Slice {
    /** The most levels of a categorical column that a picture has room for; the commonest are shown. */
    private static final int MAX_LEVELS = 12;

    private static final int MAX_SPECKS = 1_500;
    private static final double TAIL = 0.005;

    private final Model model;
    private final Sample training;
    private final int along;
    private final double[] held;
    private final Interval range;
    private final int[] levels;

    /** {@code held} has NaN for a column that takes its typical value; {@code along} is negative for the default. */
    Slice(Model model, int along, double[] held, @Nullable Interval range) {
        this.model = model;
        this.training = model.training();
        this.along = along >= 0 ? along : mostImportant(model, held);
        if (!Double.isNaN(held[this.along])) {
            throw new InvalidInputException("column '" + column().name() + "' cannot both vary and be held");
        }
        if (range != null && column().isCategorical()) {
            throw new InvalidInputException("column '" + column().name() + "' is categorical, and so has no range");
        }
        this.held = IntStream.range(0, held.length)
                .mapToDouble(c -> Double.isNaN(held[c]) ? typical(c) : held[c])
                .toArray();
        this.levels = column().isCategorical()
                ? commonest(this.along).limit(MAX_LEVELS).sorted().toArray()
                : new int[0];
        this.range = column().isCategorical()
                ? new Interval(-0.5, levels.length - 0.5)
                : Objects.requireNonNullElseGet(range, this::dataRange);
    }

    Model model() {
        return model;
    }

    Column column() {
        return model.columns().get(along);
    }

    /** Returns the range of positions: a numeric column's values, or places 0, 1, … for the levels shown. */
    Interval range() {
        return range;
    }

    /** Returns the middles of so many cells, or the places of the levels. */
    double[] positions(int cells) {
        return Grids.centres(range, column().isCategorical() ? levels.length : cells);
    }

    Axis axis() {
        List<String> names =
                Arrays.stream(levels).mapToObj(column().levels()::get).toList();
        return names.isEmpty() ? Axis.linear(column().name()) : Axis.categories(column().name(), names);
    }

    List<ConditionalDistribution> at(double[] positions) {
        List<ConditionalDistribution> distributions = new ArrayList<>();
        for (double position : positions) {
            double[] x = held.clone();
            x[along] = column().isCategorical() ? levels[(int) Math.round(position)] : position;
            distributions.add(model.given(x));
        }
        return distributions;
    }

    /** Adds the training rows, unless other columns are held: few rows would then lie on the slice. */
    void addData(Panel panel) {
        if (held.length == 1 && !column().isCategorical()) {
            Sample shown = training.size() > MAX_SPECKS ? training.shuffled(0).slice(0, MAX_SPECKS) : training;
            String name = shown.size() < training.size() ? Labels.count(MAX_SPECKS) + " of the rows" : "training rows";
            panel.add(Ridges.data(name, shown.column(0), shown.y()));
        }
    }

    String title() {
        return "Density of " + model.yName() + " along " + column().name();
    }

    /** Says where the other columns are held. */
    String note() {
        String others = IntStream.range(0, held.length)
                .filter(c -> c != along)
                .mapToObj(c -> Labels.setting(model.columns().get(c), held[c]))
                .collect(Collectors.joining(", "));
        int allLevels = column().levels().size();
        return (others.isEmpty() ? "" : "Held at " + others + ". ")
                + (allLevels > levels.length
                        ? "The " + levels.length + " commonest of " + Labels.count(allLevels) + " levels are shown. "
                        : "");
    }

    private static int mostImportant(Model model, double[] held) {
        List<Column> columns = model.columns();
        Map<String, Double> importance = model.summary().importance();
        Comparator<Integer> byImportance = Comparator.comparingDouble(
                c -> importance.getOrDefault(columns.get(c).name(), 0.0));
        return IntStream.range(0, held.length)
                .filter(c -> Double.isNaN(held[c]))
                .boxed()
                .max(byImportance)
                .orElseThrow(() -> new InvalidInputException("every x column is held, so none is left to vary"));
    }

    /** Returns the commonest level, or the median in as few digits as its column's spread calls for. */
    private double typical(int column) {
        if (model.columns().get(column).isCategorical()) {
            return commonest(column).findFirst().orElseThrow();
        }
        double[] sorted = training.column(column);
        Arrays.sort(sorted);
        double median = sorted[sorted.length / 2];
        double spread = sorted[3 * sorted.length / 4] - sorted[sorted.length / 4];
        if (spread == 0) {
            return median;
        }
        int places = 2 - (int) Math.floor(Math.log10(spread));
        return BigDecimal.valueOf(median)
                .setScale(places, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    private IntStream commonest(int column) {
        double[] weights = new double[model.columns().get(column).levels().size()];
        double[] codes = training.column(column);
        for (int row = 0; row < codes.length; row++) {
            weights[(int) codes[row]] += training.weight(row);
        }
        return IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(code -> -weights[code]))
                .mapToInt(Integer::intValue);
    }

    /** Returns the column's range, less a long tail or an outlier, which would squeeze the rest into a corner. */
    private Interval dataRange() {
        double[] sorted = training.column(along);
        Arrays.sort(sorted);
        int last = sorted.length - 1;
        if (sorted[0] == sorted[last]) {
            throw new InvalidInputException("column '" + column().name() + "' is constant; choose another to vary");
        }
        int cut = Math.max(last < 20 ? 0 : 1, (int) (TAIL * last));
        double slack = 0.15 * (sorted[last - cut] - sorted[cut]);
        return new Interval(
                slack == 0 || sorted[cut] - sorted[0] <= slack ? sorted[0] : sorted[cut],
                slack == 0 || sorted[last] - sorted[last - cut] <= slack ? sorted[last] : sorted[last - cut]);
    }
}
