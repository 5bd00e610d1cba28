package dev.kcde.internal.auto.train;

import dev.kcde.internal.auto.Support;
import dev.kcde.internal.data.Extremes;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.distribution.Lattice;
import dev.kcde.internal.learn.process.Covariance;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.LogScale;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What is found once about y and serves every branch.
 *
 * @param step that of y's rounding, or 0
 * @param inBody the least and the greatest y that the body learns from, apart from the values that it leaves out
 * @param survey of the body's rows
 * @param classCovariance for the chances of the support's values
 */
record Outline(Support support, double step, Bounds inBody, Survey survey, Covariance classCovariance) {
    /** Point masses that hold this share of the rows get a covariance of their own. */
    private static final double HURDLE = 0.1;

    /** In SDs of the noise: how far from a bound rows are mirrored across it. */
    private static final double MIRROR_REACH = 0.35;

    /** Takes rows in rising order of y. */
    static Outline of(Rows rows, Support support, long seed, Workers workers) {
        Rows body = rows.select(bodyRows(rows.y(), support, Bounds.NONE));
        Lattice lattice = support.lattice();
        double step = lattice != null ? lattice.step() : new Ties(body.y()).step();
        Survey survey = Survey.of(body, step, seed, workers);
        double[] images = Arrays.stream(body.y()).map(survey.scale()::apply).toArray();
        double[] range = Extremes.inlierRange(images);
        int[] inliers = IntStream.range(0, images.length)
                .filter(row -> images[row] >= range[0] && images[row] <= range[1])
                .toArray();
        Bounds inBody = new Bounds(body.y()[inliers[0]], body.y()[inliers[inliers.length - 1]]);
        boolean hurdle = rows.size() - body.size() >= HURDLE * rows.size();
        return new Outline(
                support,
                step,
                inBody,
                survey,
                hurdle
                        ? Survey.ofFlag(rows.withY(flags(rows, support)), seed, workers)
                                .covariance()
                        : survey.covariance());
    }

    /** 1 in the rows of the commonest point mass. */
    private static double[] flags(Rows rows, Support support) {
        double[] labels = Arrays.stream(rows.y()).map(support::classOf).toArray();
        double[] flags = IntStream.range(0, support.values().length)
                .mapToObj(k -> Classifiers.flags(labels, k))
                .max(Comparator.comparingDouble(each -> Arrays.stream(each).sum()))
                .orElseThrow();
        return flags;
    }

    /** Looks for twins in the body, and then in the point masses. */
    Optional<Twins> twins(Rows rows, long seed, Workers workers) {
        double[] all = Survey.target(survey.scale(), rows.y());
        double[] target = new double[all.length];
        Arrays.fill(target, Double.NaN);
        for (int row : bodyRows(rows.y())) {
            target[row] = all[row];
        }
        Optional<Twins> inBodyRows = Twins.find(rows.withY(target), survey.covariance(), seed, workers);
        if (inBodyRows.isPresent() || classCovariance.equals(survey.covariance())) {
            return inBodyRows;
        }
        // Two flags always agree or differ in full, which says nothing of who is a stranger.
        Arrays.fill(target, Double.NaN);
        return Twins.find(rows.withY(target), classCovariance, seed, workers);
    }

    /** The same with what twins share counted as noise. */
    Outline without(Twins twins) {
        UnaryOperator<Covariance> blind = each -> each.equals(twins.covariance()) ? each.blurred(twins.term()) : each;
        return new Outline(
                support,
                step,
                inBody,
                new Survey(survey.scale(), blind.apply(survey.covariance())),
                blind.apply(classCovariance));
    }

    int[] bodyRows(double[] y) {
        return bodyRows(y, support, inBody);
    }

    /** How many of these y are too wild for the body. */
    int outliers(double[] y) {
        return bodyRows(y, support, Bounds.NONE).length - bodyRows(y).length;
    }

    private static int[] bodyRows(double[] y, Support support, Bounds range) {
        boolean leavesOut = support.cells().length == 0;
        return IntStream.range(0, y.length)
                .filter(row ->
                        range.contains(y[row]) && !(leavesOut && support.classOf(y[row]) < support.values().length))
                .toArray();
    }

    double[] jittered(double[] y, long seed) {
        if (support.lattice() != null) {
            return Jitter.inCells(y, step, seed);
        }
        double[] moved = Jitter.of(y, step, seed);
        LogScale scale = survey.scale();
        for (double bound : support.cells().length == 0 ? support.inferred().mirrors() : new double[0]) {
            double reach = Math.min(MIRROR_REACH * Math.sqrt(survey.covariance().noise()), 1 / scale.unit())
                    / scale.slope(bound);
            moved = Jitter.across(bound, reach, moved, seed + 1);
        }
        return moved;
    }
}
