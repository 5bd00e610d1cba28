package dev.kcde.internal.distribution;

import dev.kcde.Interval;
import dev.kcde.Region;
import dev.kcde.internal.mixture.CdfTable;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.Integrals;
import dev.kcde.internal.mixture.LevelSets;
import dev.kcde.internal.mixture.NarrowestInterval;
import dev.kcde.internal.mixture.Quantiles;
import dev.kcde.internal.run.Lazy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** A density alone. */
final class Continuous implements Distribution {
    private final Density density;
    private final Lazy<CdfTable> table;
    private final Lazy<LevelSets> levelSets;

    Continuous(Density density) {
        this.density = density;
        table = new Lazy<>(density::table);
        levelSets = new Lazy<>(() -> new LevelSets(table()));
    }

    CdfTable table() {
        return table.get();
    }

    @Override
    public Parts parts() {
        return new Parts(PointMasses.NONE, density, null);
    }

    @Override
    public boolean isDiscrete() {
        return false;
    }

    @Override
    public double density(double y) {
        return density.at(y);
    }

    @Override
    public double logDensity(double y) {
        return density.logAt(y);
    }

    @Override
    public double mass(double y) {
        return 0;
    }

    @Override
    public SortedMap<Double, Double> masses() {
        return Collections.emptySortedMap();
    }

    @Override
    public double cdf(double y) {
        if (y <= density.lowest() || y >= density.highest()) {
            return y <= density.lowest() ? 0 : 1;
        }
        return Math.max(0, Math.min(1, density.cdf(y)));
    }

    @Override
    public double survival(double y) {
        if (y <= density.lowest() || y >= density.highest()) {
            return y <= density.lowest() ? 1 : 0;
        }
        return Math.max(0, Math.min(1, density.survival(y)));
    }

    @Override
    public double quantile(double p) {
        return Quantiles.of(density, table(), p);
    }

    @Override
    public double mean() {
        return density.mean();
    }

    @Override
    public double variance() {
        return density.variance();
    }

    @Override
    public double mode() {
        return levelSets.get().mode();
    }

    @Override
    public List<Double> modes(double prominence) {
        return levelSets.get().modes(prominence);
    }

    @Override
    public double draw(RandomGenerator random) {
        return density.draw(random);
    }

    @Override
    public double expectation(DoubleUnaryOperator function) {
        return Integrals.expectation(table(), y -> function.applyAsDouble(density.clipped(y)));
    }

    @Override
    public Interval narrowestInterval(double level) {
        if (level == 0 || level == 1) {
            return level == 0 ? new Interval(mode(), mode()) : new Interval(density.lowest(), density.highest());
        }
        double[] ends = NarrowestInterval.of(table(), level);
        return new Interval(Math.min(ends[0], ends[1]), ends[1]);
    }

    @Override
    public Region highestDensityRegion(double level) {
        boolean endless = Double.isInfinite(density.lowest()) || Double.isInfinite(density.highest());
        if (level == 0 || (level == 1 && endless)) {
            return new Region(List.of(narrowestInterval(level)), level == 0 ? density(mode()) : 0);
        }
        double densityLevel = level == 1 ? 0 : levelSets.get().levelHolding(level);
        List<Double> ends = levelSets.get().endsAbove(densityLevel);
        List<Interval> intervals = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            intervals.add(new Interval(ends.get(i), ends.get(i + 1)));
        }
        return new Region(intervals, densityLevel);
    }

    @Override
    public double crps(double y) {
        return Integrals.crps(table(), y);
    }

    @Override
    public double integratedSquaredDensity() {
        return Integrals.squaredDensity(table());
    }
}
