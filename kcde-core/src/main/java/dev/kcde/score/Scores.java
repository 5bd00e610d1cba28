package dev.kcde.score;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Estimate;
import dev.kcde.InvalidInputException;
import dev.kcde.Model;
import dev.kcde.Sample;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Scores of predicted distributions against observed values: means over rows, by their weights. If the sample has groups
 * or times, the means' standard errors count groups or blocks of time, not rows. Immutable.
 */
public final class Scores {
    /** The level of the intervals unless another is given. */
    public static final double DEFAULT_LEVEL = 0.95;

    /** The SD of Kolmogorov's distribution. */
    private static final double KOLMOGOROV_SD = 0.2603;

    private final Scoring scoring;
    private final List<RowScore> rows;
    private final double[] weights;
    private final Units units;
    private final double[] pit;
    private final BooleanSupplier areTrainingRows;

    /** Takes a score for each row of the sample. */
    Scores(List<RowScore> rows, Sample sample, Scoring scoring, BooleanSupplier areTrainingRows) {
        this.areTrainingRows = areTrainingRows;
        this.scoring = scoring;
        this.rows = rows;
        weights = Statistics.ofOrdinarySize(
                IntStream.range(0, sample.size()).mapToDouble(sample::weight).toArray());
        units = SampleRows.units(sample, 1);
        pit = rows.stream().mapToDouble(RowScore::cdf).toArray();
        if (rows.stream().anyMatch(row -> row.mass() > 0)) {
            SplittableRandom random = new SplittableRandom(scoring.seed());
            for (int row : SampleRows.canonicalOrder(sample)) {
                pit[row] = Math.max(
                        0, pit[row] - random.nextDouble() * rows.get(row).mass());
            }
        }
    }

    /**
     * Scores a model with the {@linkplain Scoring#defaults() defaults}.
     *
     * @throws InvalidInputException if the sample lacks a column of the model's, or the model cannot answer a row
     */
    public static Scores of(Model model, Sample sample) {
        return of(model, sample, Scoring.defaults());
    }

    /**
     * As {@link #of(Model, Sample)}, at another level and on so many threads.
     *
     * @throws InvalidInputException as that does, or if the level or the threads are out of range
     */
    public static Scores of(Model model, Sample sample, double level, int threads) {
        return of(model, sample, Scoring.defaults().level(level).threads(threads));
    }

    /**
     * Scores a model on a sample that has its columns, by name and in any order; levels too are matched by name.
     *
     * @throws InvalidInputException if the sample lacks a column of the model's, or the model cannot answer a row, or y has a level that the model lacks
     */
    public static Scores of(Model model, Sample sample, Scoring scoring) {
        ColumnMatch x = new ColumnMatch(model.columns(), sample);
        double[] y = ColumnMatch.y(model.response(), sample);
        return new Scores(
                model.givenEach(x, scoring.threads(), (row, f) -> RowScore.of(f, y[row], scoring)),
                sample,
                scoring,
                () -> x.areTrainingRowsOf(model, y));
    }

    /** Returns whether the model was {@linkplain TrainingOverlap evidently} fitted on these rows, which flatters every score. */
    public boolean areTrainingRows() {
        return areTrainingRows.getAsBoolean();
    }

    /** Returns the number of rows scored. */
    public int rows() {
        return rows.size();
    }

    /** Returns how many of them were {@linkplain ConditionalDistribution#isExtrapolated extrapolated}. */
    public int extrapolated() {
        return (int) rows.stream().filter(RowScore::extrapolated).count();
    }

    /** Returns how many of them had a gap in x. */
    public int partial() {
        return (int) rows.stream().filter(RowScore::partial).count();
    }

    /** Returns the probability that the intervals were meant to hold. */
    public double level() {
        return scoring.level();
    }

    /** Returns the mean of {@code log f(y | x)}. Higher is better. Ties in y can flatter it, so read the CRPS too. */
    public Estimate logLikelihood() {
        return mean(RowScore::logDensity);
    }

    /** Returns the mean {@linkplain ConditionalDistribution#crps continuous ranked probability score}. Lower is better. */
    public Estimate crps() {
        return mean(RowScore::crps);
    }

    /** Returns the mean of {@code ∫ f² dy - 2 f(y | x)}: the integrated squared error, less a constant. Lower is better. */
    public Estimate cdeLoss() {
        return mean(RowScore::cdeLoss);
    }

    /** Returns the mean squared error of the conditional mean. */
    public Estimate mse() {
        return mean(RowScore::squaredError);
    }

    /** Returns the share of rows inside their narrowest interval. It should be near the {@link #level()}, or with
     * point masses above it. */
    public Estimate coverage() {
        return mean(row -> row.covered() ? 1 : 0);
    }

    /** Returns the mean width of those intervals. */
    public Estimate intervalWidth() {
        return mean(RowScore::width);
    }

    /** Returns the scores of a categorical y, and none for a numeric one. The other scores take its codes for numbers. */
    public Optional<LevelScores> levels() {
        return rows.get(0).isLikeliest() == null
                ? Optional.empty()
                : Optional.of(new LevelScores(
                        mean(row -> -row.logDensity()),
                        mean(row -> row.cdeLoss() + 1),
                        mean(row -> Objects.equals(row.isLikeliest(), true) ? 1 : 0)));
    }

    /** Returns the mean pinball loss at each of the {@linkplain Scoring#probabilities(double...) given probabilities}, in their order. */
    public Map<Double, Estimate> pinball() {
        Map<Double, Estimate> losses = new LinkedHashMap<>();
        for (double p : scoring.probabilities()) {
            int index = losses.size();
            losses.put(p, mean(row -> row.pinball()[index]));
        }
        return Collections.unmodifiableMap(losses);
    }

    /** Returns the mean of those losses, or NaN if no probability was given. */
    public Estimate meanPinball() {
        return mean(row -> Arrays.stream(row.pinball()).average().orElse(Double.NaN));
    }

    /**
     * Returns each row's probability integral transform, {@code F(y | x)}: uniform if the model is right. For a y at a point
     * mass it is a seeded draw from the CDF's jump there.
     */
    public double[] pit() {
        return pit.clone();
    }

    /**
     * Returns the Kolmogorov–Smirnov distance between the PIT values and a uniform distribution. Its standard error is
     * that of a right model, 0.26 / √n, whose distance is itself about 0.87 / √n.
     */
    public Estimate pitKs() {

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

    private Estimate mean(ToDoubleFunction<RowScore> value) {
        return mean(rows.stream().mapToDouble(value).toArray());
    }

    Estimate mean(double[] byRow) {
        return units.mean(byRow, weights);
    }
}
