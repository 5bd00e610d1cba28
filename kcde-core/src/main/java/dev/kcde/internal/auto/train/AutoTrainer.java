package dev.kcde.internal.auto.train;

import dev.kcde.Estimate;
import dev.kcde.Kernel;
import dev.kcde.YType;
import dev.kcde.internal.auto.AutoStage;
import dev.kcde.internal.auto.ColumnScaling;
import dev.kcde.internal.auto.Forecaster;
import dev.kcde.internal.auto.Support;
import dev.kcde.internal.auto.TwinSwitch;
import dev.kcde.internal.data.Copies;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fit.Assessment;
import dev.kcde.internal.fit.DataWarnings;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Trained;
import dev.kcde.internal.fit.Trainer;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.mixture.LogScale;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Fits {@code auto}: outlines y, looks for twins, and fits one branch, or one for queries with a twin and one for the rest. */
public record AutoTrainer(YType type) implements Trainer {
    public static final int LEAST_ROWS = 10;

    /** A model shows at most so many of its rows as its own. */
    static final int KEPT_ROWS = 20_000;

    /** The branch for queries without a twin learns from at most so many. */
    private static final int CAUTIOUS_ROWS = 12_000;

    private static final double MOST_COPIES = 4;

    @Override
    public Trained train(Training training, Notes notes) {
        Options options = training.options();
        long seed = options.seed();
        Workers workers = options.workers();
        notes.record("y_type", type);
        Copies copies = training.copies();
        notes.warn(DataWarnings.copies(
                training, copies, "they count as weights, and are left out together when the fit is scored"));
        Rows encoded = training.encoding().apply(tempered(copies));
        Units units = copies.units(training.units());
        Support support = SupportChoice.of(
                encoded.y(), type, options.bounds(), training.observations().yName());
        ColumnScaling scaling = Skew.ofColumns(encoded, workers);
        Rows rows = scaling.apply(encoded, workers);

        options.progress().report("surveying the rows", 0);
        Outline outline = Outline.of(rows, support, seed, workers);
        Optional<Twins> twins = units.areRows() ? outline.twins(rows, seed, workers) : Optional.empty();
        BranchFit usual = BranchFit.of(
                Folds.of(rows, units, seed, workers),
                outline,
                some -> Effort.full(some, twins.isPresent()),
                options.progress());
        Findings findings = new Findings(training, notes);
        findings.ofOutline(outline, rows);
        findings.ofBranch(usual);

        Forecaster forecaster = usual.branch();
        BranchFit reported = usual;
        if (twins.isPresent()) {
            reported = cautious(rows, outline, twins.get(), options);
            forecaster = new TwinSwitch(
                    twins.get().index(), twins.get().ramp(rows, usual, workers), forecaster, reported.branch());
            findings.ofTwins(twins.get(), usual.score(), reported.score());
        } else if (units.areRows()) {
            findings.ofSubjects(rows, outline.survey().covariance());
            Optional<OtherDates> dates = OtherDates.fit(rows, training.encoding(), outline, usual.score(), options);
            if (dates.isPresent()) {
                reported = dates.get().branch();
                forecaster = dates.get().beside(forecaster);
                findings.ofDependence(IntStream.of(dates.get().column()), usual.score(), reported.score());
            }
        }
        AutoStage stage = new AutoStage(scaling, LandmarkChoice.of(rows, seed), support, forecaster);
        Rows kept = copies.merged().select(Draws.sortedSubset(rows.size(), KEPT_ROWS, new SplittableRandom(seed)));
        boolean discrete = support.lattice() != null || support.cells().length > 0;
        Assessment assessment = assess(training, stage, encoded, outline, usual, reported.score());
        return new Trained(
                stage,
                Kernel.GAUSSIAN,
                discrete ? YType.DISCRETE : YType.CONTINUOUS,
                kept,
                assessment,
                OptionalDouble.empty());
    }

    /** A row's copies add to its weight, but only so far, or every step would be tuned to that one row. */
    private static Rows tempered(Copies copies) {
        Rows merged = copies.merged();
        double[] counts = new double[merged.size()];
        Arrays.setAll(counts, row -> merged.weight(row) / copies.distinct().weight(row));
        if (Statistics.max(counts) == Statistics.min(counts)) {
            return copies.distinct();
        }
        double most = Sorting.select(counts.clone(), counts.length, counts.length / 2)
                * Math.max(MOST_COPIES, counts.length / 200.0);
        Arrays.setAll(
                counts, row -> Math.min(most, counts[row]) * copies.distinct().weight(row));
        return merged.withWeights(counts);
    }

    private static BranchFit cautious(Rows all, Outline outline, Twins twins, Options options) {
        Rows rows = all.select(Draws.sortedSubset(all.size(), CAUTIOUS_ROWS, new SplittableRandom(options.seed())));
        Units clusters = twins.clusters(rows, options.workers());
        return BranchFit.of(
                Folds.of(rows, clusters, options.seed(), options.workers()),
                outline.without(twins),
                some -> Effort.cautious(some, twins.areOftenStrangers()),
                options.progress());
    }

    private static Assessment assess(
            Training training, AutoStage stage, Rows encoded, Outline outline, BranchFit usual, Estimate score) {
        return new Assessment(
                score.count() == encoded.size()
                        ? new Estimate(
                                score.value(),
                                score.standardError(),
                                training.rows().size())
                        : score,
                bandwidths(stage.scaling(), encoded, outline, usual.body().pool()),
                Importance.of(stage, encoded, training));
    }

    /** At the median row: the width of the main member's kernels in y, and the process's length in each column. */
    private static double[] bandwidths(ColumnScaling scaling, Rows encoded, Outline outline, PoolChoice pool) {
        double[] shares = pool.pooling().shares();
        Candidate main = pool.members().get(Sorting.order(shares, shares.length)[shares.length - 1]);
        LogScale scale = outline.survey().scale();
        double inY = Math.max(outline.step() / Math.sqrt(12), main.bandwidth() / scale.slope(scale.invert(0)));
        return bandwidths(inY, scaling, encoded, outline.survey().covariance());
    }

    static double[] bandwidths(double inY, ColumnScaling scaling, Rows encoded, Covariance covariance) {
        double[] metric = covariance.metric(covariance.variance(1) > covariance.variance(0) ? 1 : 0);
        double[] bandwidths = new double[1 + metric.length];
        bandwidths[0] = inY;
        for (int c = 0; c < metric.length; c++) {
            double s = Math.sqrt(metric[c]);
            bandwidths[1 + c] = encoded.categorical()[c]
                    ? Covariance.correlation(s)
                    : Math.sqrt(5)
                            / s
                            / scaling.scales()
                                    .get(c)
                                    .slope(scaling.scales().get(c).invert(0));
        }
        return bandwidths;
    }
}
