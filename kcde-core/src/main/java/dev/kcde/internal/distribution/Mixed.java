package dev.kcde.internal.distribution;

import dev.kcde.Interval;
import dev.kcde.Region;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Integrals;
import dev.kcde.internal.mixture.NarrowestInterval;
import dev.kcde.internal.run.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** Point masses beside a density. At a mass, the "density" is that mass. */
final class Mixed implements Distribution {
    /** A point mass is the mode if it holds this much. */
    private static final double MODAL_MASS = 0.05;

    private final PointMasses masses;
    private final Continuous rest;
    private final double share;
    private final Lazy<CdfTable> table;

    Mixed(PointMasses masses, Density density) {
        this.masses = masses;
        rest = new Continuous(density);
        share = masses.rest();
        table = new Lazy<>(() -> masses.beside(rest.table()));
    }

    @Override
    public Parts parts() {
        return new Parts(masses, rest.parts().rest(), null);
    }

    @Override
    public boolean isDiscrete() {
        return false;
    }

    @Override
    public double density(double y) {
        return mass(y) > 0 ? mass(y) : share * rest.density(y);
    }

    @Override
    public double logDensity(double y) {
        return mass(y) > 0 ? Math.log(mass(y)) : Math.log(share) + rest.logDensity(y);
    }

    @Override
    public double mass(double y) {
        return masses.at(y);
    }

    @Override
    public SortedMap<Double, Double> masses() {
        return Collections.unmodifiableSortedMap(masses.byValue());
    }

    @Override
    public double cdf(double y) {
        double below = rest.cdf(y);
        return below == 1 && masses.above(y) == 0 ? 1 : Math.min(1, masses.upTo(y) + share * below);
    }

    @Override
    public double survival(double y) {
        return Math.min(1, masses.above(y) + share * rest.survival(y));
    }

    @Override
    public double quantile(double p) {
        if (p == 0 || p == 1) {
            double end = masses.value(p == 0 ? 0 : masses.count() - 1);
            return share == 0 ? end : p == 0 ? Math.min(end, rest.quantile(0)) : Math.max(end, rest.quantile(1));
        }
        int reaching = 0;
        for (int high = masses.count(); reaching < high; ) {
            int middle = (reaching + high) >>> 1;
            if (cdf(masses.value(middle)) < p) {
                reaching = middle + 1;
            } else {
                high = middle;
            }
        }
        double floor = reaching == 0 ? Double.NEGATIVE_INFINITY : masses.value(reaching - 1);
        double ceiling = reaching == masses.count() ? Double.POSITIVE_INFINITY : masses.value(reaching);
        double left = p - masses.before(reaching);
        if (reaching < masses.count() && left > share * rest.cdf(ceiling)) {
            return ceiling;
        }
        return share == 0
                ? floor
                : Math.max(
                        floor,
                        Math.min(
                                ceiling,
                                rest.quantile(
                                        Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), left / share)))));
    }

    @Override
    public double mean() {
        return masses.sum(y -> y) + share * rest.mean();
    }

    @Override
    public double variance() {
        double mean = mean();
        return masses.sum(y -> (y - mean) * (y - mean)) + share * (rest.variance() + Math.pow(rest.mean() - mean, 2));
    }

    @Override
    public double mode() {
        int heaviest = masses.byWeight()[0];
        return masses.probability(heaviest) >= Math.min(MODAL_MASS, share) ? masses.value(heaviest) : rest.mode();
    }

    @Override
    public List<Double> modes(double prominence) {
        Set<Double> modes = new TreeSet<>(share > 0 && share >= prominence ? rest.modes(prominence) : List.of());
        masses().forEach((value, mass) -> {
            if (mass >= prominence) {
                modes.add(value);
            }
        });
        modes.add(mode());
        return List.copyOf(modes);
    }

    @Override
    public double draw(RandomGenerator random) {
        return masses.draw(random, rest::draw);
    }

    @Override
    public double expectation(DoubleUnaryOperator function) {
        return masses.sum(function) + (share == 0 ? 0 : share * rest.expectation(function));
    }

    @Override
    public Interval narrowestInterval(double level) {
        if (level == 0 || level == 1) {
            return level == 0 ? new Interval(mode(), mode()) : new Interval(quantile(0), quantile(1));
        }
        int heaviest = masses.byWeight()[0];
        if (masses.probability(heaviest) >= level) {
            return new Interval(masses.value(heaviest), masses.value(heaviest));
        }
        double[] ends = NarrowestInterval.of(table.get(), level);
        return new Interval(Math.min(ends[0], ends[1]), ends[1]);
    }

    @Override
    public Region highestDensityRegion(double level) {
        // A point takes no room, so the masses come first.
        List<Interval> points = new ArrayList<>();
        double held = 0;
        for (int i : masses.byWeight()) {
            if (held < level) {
                points.add(new Interval(masses.value(i), masses.value(i)));
                held += masses.probability(i);
            }
        }
        if (held >= level || share == 0) {
            return new Region(
                    level == 0 ? List.of(narrowestInterval(0)) : sorted(points), share * rest.density(rest.mode()));
        }
        Region region = rest.highestDensityRegion(level == 1 ? 1 : Math.min(1, (level - held) / share));
        points.removeIf(point -> region.contains(point.lower()));
        points.addAll(region.intervals());
        return new Region(sorted(points), share * region.densityLevel());
    }

    private static List<Interval> sorted(List<Interval> intervals) {
        return intervals.stream()
                .sorted(Comparator.comparingDouble(Interval::lower))
                .toList();
    }

    @Override
    public double crps(double y) {
        return Integrals.crps(table.get(), y);
    }

    @Override
    public double integratedSquaredDensity() {
        return masses.sum(masses::at) + share * share * rest.integratedSquaredDensity();
    }
}
