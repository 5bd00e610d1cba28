package dev.kcde.internal.auto.train;

import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.adaptive.train.AdaptiveFit;
import dev.kcde.internal.auto.body.ForestDensity;
import dev.kcde.internal.auto.body.Location;
import dev.kcde.internal.auto.body.LocationScale;
import dev.kcde.internal.auto.body.MarginalDensity;
import dev.kcde.internal.auto.body.NeighbourDensity;
import dev.kcde.internal.auto.body.NetworkDensity;
import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.learn.forest.ForestSettings;
import dev.kcde.internal.learn.forest.Forests;
import dev.kcde.internal.learn.forest.QuantileForest;
import dev.kcde.internal.learn.network.MixtureHead;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Normals;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits the models that compete for the pool. In all of them y is standardised, and jittered where it was tied. */
final class Candidates {
    /** On the standardised scale: no kernel is narrower. */
    private static final double LEAST_WIDTH = 1e-5;

    private static final int NORMALS = 9;

    /** Each tuned setting flatters held-out rows by about one nat in all (Akaike 1974). These count the settings. */
    private static final double CHOICES = 3;

    private static final double KERNEL_SETTINGS = 16;

    private Candidates() {}

    /** Takes the learners' trials at y before it was jittered. */
    static Candidate locationScale(Folds folds, List<Trial> given, double[] plainY) {
        Folds held = folds.ofHeld();
        Rows plain = held.rows().withY(Rows.gather(plainY, folds.held()));
        List<Trial> trials =
                given.stream().map(trial -> trial.beside(given, plain)).toList();
        double[] all = Stacking.weights(
                trials.stream().map(trial -> trial.heldOut()[0]).toArray(double[][]::new),
                trials.stream().mapToDouble(Trial::optimism).toArray(),
                plain);
        int[] kept = IntStream.range(0, all.length).filter(k -> all[k] > 0).toArray();
        List<Trial> used = Arrays.stream(kept).mapToObj(trials::get).toList();
        double[] weights = Rows.gather(all, kept);
        Location[] locations = new Location[held.size()];
        Arrays.setAll(
                locations,
                row -> Location.of(
                        used.stream()
                                .mapToDouble(trial -> trial.heldOut()[0][row])
                                .toArray(),
                        weights));
        double[] means = Arrays.stream(locations).mapToDouble(Location::mean).toArray();
        double[] y = held.rows().y();
        ScaleFit scale =
                ScaleFit.of(held.withY(each(y, row -> Math.abs(y[row] - means[row]) + LEAST_WIDTH)), locations);
        double[] scales = scale.heldOut();
        ShapeFit shape = ShapeFit.of(held.withY(each(y, row -> (y[row] - means[row]) / scales[row])), means, scales);
        String learners = IntStream.range(0, kept.length)
                .mapToObj(k -> used.get(k).name() + " "
                        + Findings.percent(weights[k] / Arrays.stream(weights).sum()))
                .collect(Collectors.joining(", "));
        return new Candidate(
                "a mean" + (kept.length == 0 ? "" : " (" + learners + ")")
                        + " with a learned scale and kernels on the residuals",
                new LocationScale(used.stream().map(Trial::learner).toList(), weights, scale.model(), shape.shape()),
                row -> shape.without(held.fold()[row]).at(means[row], scales[row]),
                20,
                shape.shape().bandwidth() * Sorting.select(scales.clone(), scales.length, scales.length / 2),
                IntStream.range(0, kept.length)
                                .mapToDouble(k -> weights[k] * used.get(k).optimism())
                                .sum()
                        + CHOICES / held.independentRows());
    }

    static Candidate marginal(Folds folds) {
        Folds held = folds.ofHeld();
        double[] y = held.rows().y();
        double mean = Statistics.mean(y, held.rows().weights());
        double scale = Statistics.mean(
                        each(y, row -> Math.abs(y[row] - mean)), held.rows().weights())
                + LEAST_WIDTH;
        ShapeFit shape = ShapeFit.of(
                held.withY(each(y, row -> (y[row] - mean) / scale)), new double[y.length], new double[y.length]);
        return new Candidate(
                "the distribution of y whatever x is",
                new MarginalDensity(shape.shape(), mean, scale),
                row -> shape.without(held.fold()[row]).at(mean, scale),
                2,
                shape.shape().bandwidth() * scale,
                0);
    }

    static Candidate neighbours(Folds folds, int[] columns, double steps, DoubleConsumer progress) {
        int[] order = Sorting.order(folds.rows().y(), folds.size());
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        Rows rows = folds.rows().selectColumns(columns).select(order);
        Units units = folds.units().select(order);
        AdaptiveSmoother smoother = new AdaptiveFit(rows, units, Bounds.NONE, folds.workers())
                .run(LEAST_WIDTH, steps, folds.seed(), progress);
        IntFunction<Exclusion> exclusions = smoother.exclusions(units);
        return new Candidate(
                "the adaptive kernel estimator",
                new NeighbourDensity(columns, smoother),
                held -> smoother.kernels(
                        rows.row(places[folds.held()[held]]), exclusions.apply(places[folds.held()[held]])),
                10 + 0.6 * Math.sqrt(rows.size()),
                smoother.typicalBandwidths()[0],
                (KERNEL_SETTINGS + 3.0 * columns.length) / (folds.independentRows() + 50));
    }

    static Candidate forest(Folds folds) {
        QuantileForest forest = Forests.grow(
                folds.rows(),
                folds.fold(),
                ForestSettings.of(150, folds.rows().columns() > 2 ? 7 : 15),
                folds.seed(),
                folds.workers());
        ForestDensity model = ForestWidth.of(forest, folds, LEAST_WIDTH);
        IntFunction<Normals> heldOut = held ->
                model.without(folds.fold()[folds.held()[held]], folds.rows().row(folds.held()[held]));
        return new Candidate(
                "kernels weighted by a random forest",
                model,
                heldOut,
                30,
                model.smoothing()
                        * Math.sqrt(heldOut.apply(folds.held().length / 2).variance()),
                0);
    }

    static Candidate mixtureNetwork(Folds folds, int[] columns, DoubleConsumer progress) {
        Trial trial = Trial.network(folds, columns, new MixtureHead(NORMALS, 1e-3), 1, progress);
        double[] middle = trial.at(folds.held().length / 2);
        return new Candidate(
                "a mixture of normals from a small network",
                new NetworkDensity(trial.learner()),
                held -> NetworkDensity.of(trial.at(held)),
                5,
                Statistics.quantile(
                        Arrays.stream(middle, 2 * middle.length / 3, middle.length)
                                .sorted()
                                .toArray(),
                        0.5),
                0);
    }

    private static double[] each(double[] like, IntToDoubleFunction value) {
        return IntStream.range(0, like.length).mapToDouble(value).toArray();
    }
}
