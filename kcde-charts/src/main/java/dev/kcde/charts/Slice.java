package dev.kcde.charts;

import dev.kcde.Column;
import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.RowFunction;
import dev.kcde.Sample;
import dev.kcde.charts.internal.Axis;
import dev.kcde.charts.internal.Panel;
import dev.kcde.charts.internal.Ridges;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A line through a model's x columns: one varies, and the others are held. */
final class Slice {
    /** The most levels of a categorical column that a picture has room for; the commonest are shown. */
    private static final int MAX_LEVELS = 12;

    private static final int MAX_SPECKS = 1_500;
    private static final double TAIL = 0.005;
    private static final double LEVEL_HALF_WIDTH = 0.35;

    private final View view;
    private final Model model;
    private final Sample training;
    private final int along;
    private final double[] held;
    private final Interval range;
    private final int[] levels;
    private final Beat beat;
    private final int threads;

    /** The picture will take about {@code count} distributions along the line. */
    Slice(View view, int count, int threads) {
        this.view = view;
        this.model = view.model();
        this.training = model.training();
        this.threads = threads;
        this.along = view.along() >= 0 ? view.along() : mostImportant(view);
        if (view.held().containsKey(along)) {
            throw new InvalidInputException("column '" + column().name() + "' cannot both vary and be held");
        }
        if (view.xRange() != null && column().isCategorical()) {
            throw new InvalidInputException("column '" + column().name() + "' is categorical, and so has no range");
        }
        this.held = new Typical(training).x(view.held());
        this.levels = column().isCategorical()
                ? new Typical(training)
                        .commonest(this.along)
                        .limit(MAX_LEVELS)
                        .sorted()
                        .toArray()
                : new int[0];
        this.range = column().isCategorical()
                ? new Interval(-0.5, levels.length - 0.5)
                : Objects.requireNonNullElseGet(view.xRange(), this::dataRange);
        this.beat = column().isDate() ? Beat.of(training.column(along), range, count) : Beat.NONE;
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
        return !names.isEmpty()
                ? Axis.categories(column().name(), names)
                : column().isDate() ? Axis.dates(column().name()) : Axis.linear(column().name());
    }

    /** Returns the middles of so many cells as one run, or each level as a run of its own. */
    Track track(int cells) {
        return new Track(axis(), range, positions(cells), i -> column().isCategorical(), LEVEL_HALF_WIDTH);
    }

    /** Reads the distribution at each position; dates far apart are taken on one {@link Beat}. */
    <T> List<T> each(double[] positions, RowFunction<T> function) {
        return model.givenEach(queries(positions), threads, function);
    }

    /** Returns the x that {@link #each} takes for each position. */
    List<double[]> queries(double[] positions) {
        return Arrays.stream(positions).map(beat::nearest).mapToObj(this::x).toList();
    }

    double[] x(double position) {
        double[] x = held.clone();
        x[along] = column().isCategorical() ? levels[(int) Math.round(position)] : position;
        return x;
    }

    /** Returns cells of y that hold these distributions, unless a range was set. */
    YGrid yGrid(List<ConditionalDistribution> distributions, int cells) {
        Interval y = Objects.requireNonNullElseGet(view.yRange(), () -> Grids.yRange(model, distributions));
        return YGrid.of(y, cells, distributions.get(0));
    }

    /** Training rows are drawn unless other columns or the time of day are held: few would then lie on the slice. */
    boolean showsData() {
        return held.length == 1 && !column().isCategorical() && beat.period() == 0;
    }

    void addData(Panel panel) {
        if (showsData()) {
            Sample shown = training.size() > MAX_SPECKS ? training.shuffled(0).slice(0, MAX_SPECKS) : training;
            String name = shown.size() < training.size() ? Labels.count(MAX_SPECKS) + " of the rows" : "training rows";
            panel.add(Ridges.data(name, shown.column(0), shown.y()));
        }
    }

    String title(String subject) {
        return subject + " of " + model.yName() + " along " + column().name();
    }

    /** Says where the other columns are held. */
    String note() {
        String others = IntStream.range(0, held.length)
                .filter(c -> c != along)
                .mapToObj(c -> Labels.setting(model.columns().get(c), held[c]))
                .collect(Collectors.joining(", "));
        int allLevels = column().levels().size();
        return (others.isEmpty() ? "" : "Held at " + others + ". ")
                + beat.note()
                + (allLevels > levels.length
                        ? "The " + levels.length + " commonest of " + Labels.count(allLevels) + " levels are shown. "
                        : "");
    }

    private static int mostImportant(View view) {
        List<Column> columns = view.model().columns();
        Map<String, Double> importance = view.model().summary().importance();
        Comparator<Integer> byImportance = Comparator.comparingDouble(
                c -> importance.getOrDefault(columns.get(c).name(), 0.0));
        return IntStream.range(0, columns.size())
                .filter(c -> !view.held().containsKey(c))
                .boxed()
                .max(byImportance)
                .orElseThrow(() -> new InvalidInputException("every x column is held, so none is left to vary"));
    }

    /** Returns the column's range, less a long tail or an outlier, which would squeeze the rest into a corner. */
    private Interval dataRange() {
        double[] sorted = new Typical(training).sorted(along);
        int last = sorted.length - 1;
        if (last < 0 || sorted[0] == sorted[last]) {
            throw new InvalidInputException("column '" + column().name() + "' is constant; choose another to vary");
        }
        int cut = Math.max(last < 20 ? 0 : 1, (int) (TAIL * last));
        double slack = 0.15 * (sorted[last - cut] - sorted[cut]);
        return new Interval(
                slack == 0 || sorted[cut] - sorted[0] <= slack ? sorted[0] : sorted[cut],
                slack == 0 || sorted[last] - sorted[last - cut] <= slack ? sorted[last] : sorted[last - cut]);
    }
}
