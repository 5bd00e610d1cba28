package dev.kcde.score;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Estimate;
import dev.kcde.Interval;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Scores of predicted distributions against observed values: means over rows, by their weights. Immutable. */
public final class Scores {
    /** The level of the intervals unless another is given. */
    public static final double DEFAULT_LEVEL = 0.95;

    /** The SD of Kolmogorov's distribution. */
    private static final double KOLMOGOROV_SD = 0.2603;

    private enum Field {
        WEIGHT,
        LOG_DENSITY,
        CRPS,
        CDE_LOSS,
        SQUARED_ERROR,
        COVERED,
        WIDTH,
        PIT
    }

    private final double level;
    private final Map<Field, double[]> fields = new EnumMap<>(Field.class);

    private Scores(double level, Function<Field, double[]> values) {
        this.level = level;
        for (Field field : Field.values()) {
            fields.put(field, values.apply(field));
        }
    }

    /** Scores a model at the default level, on all cores. */
    public static Scores of(Model model, Sample sample) {
        return of(model, sample, DEFAULT_LEVEL, Workers.allCores());
    }

    /** Scores a model on a sample that has its columns, by name and in any order; levels too are matched by name. */
    public static Scores of(Model model, Sample sample, double level, int threads) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("the level must be between 0 and 1, but is " + level);
        }
        if (threads < 1) {
            throw new InvalidInputException("the number of threads must be at least 1, but is " + threads);
        }
        Alignment alignment = new Alignment(model.columns(), sample);
        Scores scores = new Scores(level, field -> new double[sample.size()]);
        new Workers(threads).run(sample.size(), row -> {
            ConditionalDistribution f = model.given(alignment.x(row));
            double y = sample.y(row);
            double logDensity = f.logDensity(y);
            Interval interval = f.narrowestInterval(level);
            scores.field(Field.WEIGHT)[row] = sample.weight(row);
            scores.field(Field.LOG_DENSITY)[row] = logDensity;
            scores.field(Field.CRPS)[row] = f.crps(y);
            scores.field(Field.CDE_LOSS)[row] = f.integratedSquaredDensity() - 2 * Math.exp(logDensity);
            scores.field(Field.SQUARED_ERROR)[row] = Math.pow(f.mean() - y, 2);
            scores.field(Field.COVERED)[row] = interval.contains(y) ? 1 : 0;
            scores.field(Field.WIDTH)[row] = interval.width();
            scores.field(Field.PIT)[row] = f.cdf(y);
        });
        return scores;
    }

    /** The rows of several scorings at one level, one after another. */
    static Scores pooled(List<Scores> parts) {
        return new Scores(
                parts.get(0).level,
                field -> parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.field(field)))
                        .toArray());
    }

    /** Returns the number of rows scored. */
    public int rows() {
        return field(Field.WEIGHT).length;
    }

    /** Returns the probability that the intervals were meant to hold. */
    public double level() {
        return level;
    }

    /** Returns the mean of {@code log f(y | x)}. Higher is better. Ties in y can flatter it, so read the CRPS too. */
    public Estimate logLikelihood() {
        return mean(Field.LOG_DENSITY);
    }

    /** Returns the mean {@linkplain ConditionalDistribution#crps continuous ranked probability score}. Lower is better. */
    public Estimate crps() {
        return mean(Field.CRPS);
    }

    /** Returns the mean of {@code ∫ f² dy - 2 f(y | x)}: the integrated squared error, less a constant. Lower is better. */
    public Estimate cdeLoss() {
        return mean(Field.CDE_LOSS);
    }

    /** Returns the mean squared error of the conditional mean. */
    public Estimate mse() {
        return mean(Field.SQUARED_ERROR);
    }

    /** Returns the share of rows inside their narrowest interval. It should be near the {@link #level()}. */
    public Estimate coverage() {
        return mean(Field.COVERED);
    }

    /** Returns the mean width of those intervals. */
    public Estimate intervalWidth() {
        return mean(Field.WIDTH);
    }

    /** Returns each row's probability integral transform, {@code F(y | x)}: uniform if the model is right. */
    public double[] pit() {
        return field(Field.PIT).clone();
    }

    /**
     * Returns the Kolmogorov–Smirnov distance between the PIT values and a uniform distribution. Its standard error is
     * that of a right model, 0.26 / √n, whose distance is itself about 0.87 / √n.
     */
    public Estimate pitKs() {
        double[] pit = field(Field.PIT);
        double[] weights = field(Field.WEIGHT);
        double total = Arrays.stream(weights).sum();
        double below = 0;
        double distance = 0;
        double squaredShares = 0;
        for (int row : Sorting.order(pit, pit.length)) {
            double share = weights[row] / total;
            distance = Math.max(distance, Math.max(pit[row] - below, below + share - pit[row]));
            below += share;
            squaredShares += share * share;
        }
        return new Estimate(distance, KOLMOGOROV_SD * Math.sqrt(squaredShares), pit.length);
    }

    private double[] field(Field field) {
        return Objects.requireNonNull(fields.get(field));
    }

    private Estimate mean(Field field) {
        return Estimate.ofMean(field(field), field(Field.WEIGHT));
    }
}
