package dev.kcde.internal.auto.train;

import dev.kcde.Progress;
import dev.kcde.internal.auto.body.Body;
import dev.kcde.internal.auto.body.Doubt;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.learn.boost.Boosting;
import dev.kcde.internal.learn.network.MeanHead;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.LogScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A fitted {@link Body}, with its answers at the rows that were held out. */
record BodyFit(Body body, Folds folds, PoolChoice pool, Candidate marginal, Relevance relevance) {
    /** With fewer rows than this, x is ignored. */
    private static final int LEAST_ROWS = 8;

    private static final int NEIGHBOUR_COLUMNS = 10;
    private static final int NETWORK_COLUMNS = 64;

    private static final int SPREAD_ROWS = 100;

    /** Takes rows whose y is in its own units, and the same y jittered. */
    static BodyFit of(Folds given, double[] jittered, Survey survey, Effort effort, Progress progress) {
        LogScale scale = survey.scale();
        Folds plain = given.withY(Survey.target(scale, given.rows().y()));
        Folds folds = given.withY(Arrays.stream(jittered).map(scale::apply).toArray());
        List<Candidate> candidates = new ArrayList<>(List.of(Candidates.marginal(folds)));
        Relevance relevance =
                Relevance.of(survey.covariance(), new double[given.rows().columns()]);
        if (folds.size() >= LEAST_ROWS) {
            progress.report("boosting trees", 0);
            Folds forTrees = Trial.forTrees(plain);
            Boosting boosting = Trial.boosting(forTrees, effort.trees());
            relevance = Relevance.of(survey.covariance(), boosting.gains());
            List<Trial> trials = new ArrayList<>();
            trials.add(Trial.trees(forTrees, List.of(boosting)));
            progress.report("fitting a Gaussian process", 0);
            trials.add(Trial.process(plain, survey.covariance(), effort.sites(), y -> new double[][] {y}));
            if (effort.meanNetwork()) {
                trials.add(Trial.network(
                        plain,
                        relevance.columns(NETWORK_COLUMNS),
                        new MeanHead(),
                        effort.networkSteps(),
                        done -> progress.report("training a network", done)));
            }
            progress.report("learning the scale", 0);
            candidates.add(Candidates.locationScale(folds, trials, plain.rows().y()));
            candidates.addAll(shapes(folds, relevance, effort, progress));
        }
        progress.report("pooling", 0);
        candidates.replaceAll(candidate -> candidate.remembering(folds.held().length));
        PoolChoice pool = PoolChoice.of(folds, effort.judging(), candidates, scale, stretch(folds, relevance));
        double spread = Arrays.stream(folds.judges(SPREAD_ROWS))
                .mapToDouble(held -> pool.heldOut(held).variance())
                .average()
                .orElseThrow();
        Doubt doubt = DoubtFit.of(survey.covariance(), folds, spread);
        Body body = new Body(pool.members().stream().map(Candidate::model).toList(), pool.pooling(), doubt, scale);
        return new BodyFit(body, folds, pool, candidates.get(0), relevance);
    }

    private static List<Candidate> shapes(Folds folds, Relevance relevance, Effort effort, Progress progress) {
        List<Candidate> candidates = new ArrayList<>();
        if (effort.forest()) {
            progress.report("growing a forest", 0);
            candidates.add(Candidates.forest(folds));
        }
        int[] varying = Arrays.stream(relevance.columns(NEIGHBOUR_COLUMNS))
                .filter(c -> Statistics.varies(folds.rows().x()[c]))
                .toArray();
        if (effort.neighbours() && varying.length > 0) {
            candidates.add(Candidates.neighbours(
                    folds, varying, effort.kernelSteps(), done -> progress.report("fitting kernels", done)));
        }
        if (effort.mixtureNetwork()) {
            candidates.add(Candidates.mixtureNetwork(
                    folds, relevance.columns(NETWORK_COLUMNS), done -> progress.report("learning the shape", done)));
        }
        return candidates;
    }

    /** Tuning has seen the held-out rows, so new ones fall farther out: the more so with few rows a column, or few units. */
    private static double stretch(Folds folds, Relevance relevance) {
        double forColumns = relevance.shares().length / (folds.size() + 20.0);
        return Math.exp(Math.min(0.5, forColumns) + 1.0 / (folds.units().count() + 2));
    }

    /** The density in y's units at one of its rows, or at a row that it was not given, which is -1. */
    Density heldOut(int row, double[] x) {
        int held = row < 0 ? -1 : Arrays.binarySearch(folds.held(), row);
        return held < 0 ? body.at(x) : body.scale().restore(pool.heldOut(held));
    }
}
