package dev.kcde.internal.auto.train;

import dev.kcde.Estimate;
import dev.kcde.Kernel;
import dev.kcde.Progress;
import dev.kcde.YType;
import dev.kcde.internal.auto.AutoStage;
import dev.kcde.internal.auto.ColumnScaling;
import dev.kcde.internal.auto.Forecaster;
import dev.kcde.internal.auto.LevelBranch;
import dev.kcde.internal.auto.TwinSwitch;
import dev.kcde.internal.data.Draws;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.fit.Assessment;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Trained;
import dev.kcde.internal.fit.Trainer;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.stage.LevelStage;
import dev.kcde.internal.stage.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Fits {@code auto} to a categorical y: ordered levels as a count of steps, and others by the classifiers alone. */
public final class LevelTrainer implements Trainer {
    private static final int JUDGES = 10_000;
    private static final int COLUMNS = 64;

    /** So many of the commonest levels each get a process that is tuned to tell it from the others. */
    private static final int SURVEYED_LEVELS = 3;

    /** The share of what x tells that must be lost with the twins for the rows to count as dependent. */
    private static final double LEAST_LOSS = 0.3;

    /** A stack of classifiers, and the mean log probability that it gave to held-out rows. */
    private record Stack(ChanceFit chances, Estimate score) {
        Forecaster branch() {
            return new LevelBranch(chances.model());
        }
    }

    @Override
    public Trained train(Training training, Notes notes) {
        Variable y = training.observations().response();
        int levels = y.levels().size();
        notes.find("'" + y.name() + "' has " + levels + (y.isOrdered() ? " ordered" : "")
                + " levels, and each gets a probability.");
        Trained trained = y.isOrdered() && levels > 2
                ? new AutoTrainer(YType.DISCRETE)
                        .train(training.with(training.options().withBounds(0, levels - 1)), notes)
                : unordered(training, levels, notes);
        notes.record("y_type", YType.CATEGORICAL);
        return new Trained(
                new LevelStage(levels, trained.stage()),
                trained.kernel(),
                YType.CATEGORICAL,
                trained.kept(),
                trained.assessment(),
                trained.objective());
    }

    private static Trained unordered(Training training, int levels, Notes notes) {
        Options options = training.options();
        long seed = options.seed();
        Workers workers = options.workers();
        ColumnScaling scaling = Skew.ofColumns(training.rows(), workers);
        Rows rows = scaling.apply(training.rows(), workers);
        options.progress().report("surveying the rows", 0);
        double[] shares = shares(rows, levels);
        int[] surveyed = Arrays.stream(
                        Sorting.order(Arrays.stream(shares).map(share -> -share).toArray(), levels))
                .filter(level -> shares[level] > 0)
                .limit(levels == 2 ? 1 : SURVEYED_LEVELS)
                .toArray();
        List<Covariance> covariances = Arrays.stream(surveyed)
                .mapToObj(level -> Survey.ofFlag(rows.withY(Classifiers.flags(rows.y(), level)), seed, workers)
                        .covariance())
                .toList();
        // Two levels always agree or differ in full, which says nothing of who is a stranger.
        double[] unknown = new double[rows.size()];
        Arrays.fill(unknown, Double.NaN);
        Optional<Twins> twins = training.units().areRows()
                ? Twins.find(rows.withY(unknown), covariances.get(0), seed, workers)
                : Optional.empty();

        Stack usual = stack(
                Folds.of(rows, training.units(), seed, workers),
                shares,
                surveyed,
                covariances,
                Effort.full(rows, false),
                options.progress());
        Findings findings = new Findings(training, notes);
        findings.ofLevels(usual.chances().names());
        Forecaster forecaster = usual.branch();
        Stack reported = usual;
        if (twins.isPresent()) {
            Rows some = rows.select(Draws.sortedSubset(rows.size(), Folds.ALL_HELD_UP_TO, new SplittableRandom(seed)));
            Stack cautious = stack(
                    Folds.of(some, twins.get().clusters(some, workers), seed, workers),
                    shares,
                    surveyed,
                    covariances,
                    Effort.cautious(some, false),
                    options.progress());
            // A sharp boundary between levels looks like twins to the process, but little is lost without them.
            double loss = usual.score().value() - cautious.score().value();
            double gain = usual.score().value()
                    - Arrays.stream(shares)
                            .filter(share -> share > 0)
                            .map(share -> share * Math.log(share))
                            .sum();
            if (loss > Math.max(LEAST_LOSS * gain, 2 * cautious.score().standardError())) {
                reported = cautious;
                forecaster = new TwinSwitch(twins.get().index(), twins.get().wary(), forecaster, cautious.branch());
                findings.ofTwins(twins.get(), usual.score(), cautious.score());
            }
        }
        Stage stage = new AutoStage(scaling, LandmarkChoice.of(rows, seed), LevelBranch.support(levels), forecaster);
        Assessment assessment = new Assessment(
                reported.score(),
                AutoTrainer.bandwidths(0, scaling, training.rows(), covariances.get(0)),
                Importance.of(stage, training.rows(), training));
        Rows kept = training.observations()
                .rows()
                .select(Draws.sortedSubset(rows.size(), AutoTrainer.KEPT_ROWS, new SplittableRandom(seed)));
        return new Trained(stage, Kernel.GAUSSIAN, YType.CATEGORICAL, kept, assessment, OptionalDouble.empty());
    }

    private static double[] shares(Rows rows, int levels) {
        double[] totals = new double[levels];
        for (int row = 0; row < rows.size(); row++) {
            totals[(int) rows.y()[row]] += rows.weight(row);
        }
        double total = Arrays.stream(totals).sum();
        return Arrays.stream(totals).map(each -> each / total).toArray();
    }

    private static Stack stack(
            Folds folds,
            double[] shares,
            int[] surveyed,
            List<Covariance> covariances,
            Effort effort,
            Progress progress) {
        int[] columns = Relevance.of(covariances.get(0), new double[folds.rows().columns()])
                .columns(COLUMNS);
        int[] all = IntStream.range(0, folds.rows().columns()).toArray();
        List<Classifiers.Voter> voters = new ArrayList<>(Classifiers.of(
                folds,
                shares,
                covariances.get(0),
                all.length <= COLUMNS ? all : columns,
                effort,
                done -> progress.report("learning the levels", done)));
        for (int k = 1; k < surveyed.length; k++) {
            voters.add(Classifiers.process(folds, covariances.get(k), shares, effort));
        }
        int[] judges = folds.judges(JUDGES);
        ChanceFit chances = ChanceFit.of(folds, judges, shares, new double[judges.length][0], voters);
        int[] rows = Rows.gather(folds.held(), judges);
        double[] logs = new double[rows.length];
        Arrays.setAll(
                logs, i -> Math.log(chances.heldOut()[i][(int) folds.rows().y()[rows[i]]]));
        return new Stack(chances, folds.units().select(rows).mean(logs, Rows.gather(folds.weights(), rows)));
    }
}
