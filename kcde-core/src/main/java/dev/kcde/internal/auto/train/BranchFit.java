package dev.kcde.internal.auto.train;

import dev.kcde.Estimate;
import dev.kcde.Progress;
import dev.kcde.internal.auto.Branch;
import dev.kcde.internal.auto.Forecast;
import dev.kcde.internal.auto.Support;
import dev.kcde.internal.auto.ValueChances;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.mixture.Density;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A fitted {@link Branch}.
 *
 * @param voters the names of the learners behind the chances of single values
 * @param score the mean log density of held-out rows
 * @param judged those rows
 * @param covered whether each was inside its 95% interval
 */
@SuppressWarnings("ArrayRecordComponent")
record BranchFit(Branch branch, BodyFit body, List<String> voters, Estimate score, int[] judged, boolean[] covered) {

    private static final int CLASSIFIER_COLUMNS = 64;

    /** Takes rows in rising order of y. */
    static BranchFit of(Folds folds, Outline outline, Function<Rows, Effort> effort, Progress progress) {
        Support support = outline.support();
        int[] bodyRows = outline.bodyRows(folds.rows().y());
        Folds ofBody = folds.select(bodyRows);
        BodyFit body = BodyFit.of(
                ofBody,
                outline.jittered(ofBody.rows().y(), folds.seed()),
                outline.survey(),
                effort.apply(ofBody.rows()),
                progress);
        int[] judges = folds.judges(PoolChoice.JUDGES);
        int[] rows = Rows.gather(folds.held(), judges);
        IntFunction<Density> heldOut = i -> body.heldOut(
                Arrays.binarySearch(bodyRows, rows[i]), folds.rows().row(rows[i]));
        ChanceFit chances = support.values().length == 0
                ? null
                : chances(folds, judges, outline, heldOut, body.relevance(), effort.apply(folds.rows()), progress);
        double optimism = body.pool().optimism() * bodyRows.length / folds.size();
        boolean[] covered = new boolean[rows.length];
        double[] logs = new double[rows.length];
        folds.workers()
                .run(
                        rows.length,
                        i -> {
                            Forecast forecast = new Forecast(
                                    chances == null ? new double[] {1} : chances.heldOut()[i], heldOut.apply(i));
                            Distribution distribution = support.distribution(forecast);
                            double y = folds.rows().y()[rows[i]];
                            logs[i] = distribution.logDensity(y) - optimism;
                            double upTo = distribution.cdf(y);
                            covered[i] = upTo >= 0.025 && upTo - distribution.mass(y) <= 0.975;
                        },
                        done -> progress.report("scoring the fit", done));
        return new BranchFit(
                new Branch(body.body(), chances == null ? ValueChances.NONE : chances.model()),
                body,
                chances == null ? List.of() : chances.names(),
                folds.units().select(rows).mean(logs, Rows.gather(folds.weights(), rows)),
                rows,
                covered);
    }

    private static ChanceFit chances(
            Folds given,
            int[] judges,
            Outline outline,
            IntFunction<Density> heldOut,
            Relevance relevance,
            Effort effort,
            Progress progress) {
        progress.report("learning the masses", 0);
        Support support = outline.support();
        Folds folds = given.withY(
                Arrays.stream(given.rows().y()).map(support::classOf).toArray());
        double[] shares = new double[support.values().length + 1];
        for (int row = 0; row < folds.size(); row++) {
            shares[(int) folds.rows().y()[row]] += folds.rows().weight(row) / folds.size();
        }
        double[][] cells = new double[judges.length][0];
        if (support.cells().length > 0) {
            folds.workers().run(judges.length, i -> cells[i] = support.cellChances(heldOut.apply(i)));
        }
        Relevance ofClasses = cells[0].length > 0
                ? relevance
                : Relevance.of(
                        outline.classCovariance(), new double[folds.rows().columns()]);
        List<Classifiers.Voter> voters = Classifiers.areManyAndRare(shares)
                ? List.of()
                : Classifiers.of(
                        folds,
                        shares,
                        outline.classCovariance(),
                        ofClasses.columns(CLASSIFIER_COLUMNS),
                        effort,
                        done -> progress.report("learning the masses", done));
        if (voters.isEmpty() || cells[0].length == 0) {
            return ChanceFit.of(folds, judges, shares, cells, voters);
        }
        Classifiers.Voter tilt = TiltFit.of(
                folds,
                judges,
                voters.get(0).trial(),
                given.rows().y(),
                outline.survey().scale());
        return ChanceFit.of(
                folds,
                judges,
                shares,
                cells,
                Stream.concat(voters.stream(), Stream.of(tilt)).toList());
    }
}
