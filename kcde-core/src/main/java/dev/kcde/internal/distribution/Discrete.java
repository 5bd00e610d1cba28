package dev.kcde.internal.distribution;

import dev.kcde.Interval;
import dev.kcde.Region;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.run.Lazy;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** The cells of a lattice. Single values come from the latent density itself, and all sums from its {@link Cells}. */
final class Discrete implements Distribution {
    /** A difference of two probabilities that is a smaller share of them than this has lost too many digits. */
    private static final double LEAST_DIFFERENCE = 1e-6;

    private static final double LEAST_MASS = 1e-280;

    private final PointMasses masses;
    private final Lattice lattice;
    private final Density latent;
    private final Continuous rest;
    private final double share;
    private final Lazy<Cells> cells;

    Discrete(PointMasses given, Lattice lattice, Density latent) {
        masses = given.moved(value -> lattice.value(lattice.nearest(value)));
        this.lattice = lattice;
        this.latent = latent;
        rest = new Continuous(latent);
        share = masses.rest();
        cells = new Lazy<>(() -> new Cells(masses.beside(rest.table()), lattice));
    }

    private boolean has(double cell) {
        return cell >= lattice.lowest() && cell <= lattice.highest() && Math.abs(cell) < Lattice.FARTHEST;
    }

    private double probability(double cell) {
        return has(cell) ? masses.at(lattice.value(cell)) + share * latentProbability(cell) : 0;
    }

    private double latentProbability(double cell) {
        double from = lattice.edge(cell - 1);
        double to = lattice.edge(cell);
        double below = rest.cdf(from);
        double larger = below < 0.5 ? rest.cdf(to) : rest.survival(from);
        double difference = larger - (below < 0.5 ? below : rest.survival(to));
        if (difference >= LEAST_DIFFERENCE * larger) {
            return difference;
        }
        return (to - from) * (latent.at(from) + 4 * latent.at(lattice.value(cell)) + latent.at(to)) / 6;
    }

    private double upTo(double cell) {
        double edge = lattice.edge(cell);
        double below = rest.cdf(edge);
        return below == 1 && masses.above(edge) == 0 ? 1 : Math.min(1, masses.upTo(edge) + share * below);
    }

    @Override
    public Parts parts() {
        return new Parts(masses, latent, lattice);
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public double density(double y) {
        return probability(lattice.cell(y)) / lattice.step();
    }

    @Override
    public double logDensity(double y) {
        double cell = lattice.cell(y);
        double probability = probability(cell);
        if (probability > LEAST_MASS || cell < lattice.lowest() || cell > lattice.highest()) {
            return Math.log(probability / lattice.step());
        }
        return Math.log(share) + latent.logAt(has(cell) ? lattice.value(cell) : y);
    }

    @Override
    public double mass(double y) {
        return lattice.isValue(y) ? probability(lattice.cell(y)) : 0;
    }

    @Override
    public SortedMap<Double, Double> masses() {
        SortedMap<Double, Double> heaviest = new TreeMap<>();
        cells.get().worthDrawing().forEach(cell -> heaviest.put(lattice.value(cell), probability(cell)));
        return Collections.unmodifiableSortedMap(heaviest);
    }

    @Override
    public double cdf(double y) {
        return Double.isInfinite(y) ? (y < 0 ? 0 : 1) : upTo(lattice.floor(y));
    }

    @Override
    public double survival(double y) {
        double edge = Double.isInfinite(y) ? y : lattice.edge(lattice.floor(y));
        return Math.min(1, masses.above(edge) + share * rest.survival(edge));
    }

    @Override
    public double quantile(double p) {
        if (p == 0 || p == 1) {
            return end(p == 1);
        }
        // The table's answer is nearly always right, and the exact CDF settles it.
        double high = cells.get().reaching(p);
        double low = high - 1;
        for (double stride = 1; stride < Lattice.FARTHEST && upTo(low) >= p; stride *= 2) {
            high = low;
            low -= stride;
        }
        for (double stride = 1; stride < Lattice.FARTHEST && falls(high, p); stride *= 2) {
            low = high;
            high += stride;
        }
        while (high - low > 1) {
            double middle = Math.floor((low + high) / 2);
            if (falls(middle, p)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return lattice.value(high);
    }

    /** The summed CDF can stop a rounding error short of 1, and the survival function does not. */
    private boolean falls(double cell, double p) {
        return upTo(cell) < p && (p < 1 - 1e-9 || survival(lattice.value(cell)) > 1 - p);
    }

    private double end(boolean upper) {
        double latentEnd = upper ? latent.highest() : latent.lowest();
        double cell = Double.isFinite(latentEnd)
                ? lattice.nearest(upper ? Math.nextDown(latentEnd) : latentEnd)
                : upper ? lattice.highest() : lattice.lowest();
        if (masses.count() == 0) {
            return lattice.value(cell);
        }
        double mass = masses.value(upper ? masses.count() - 1 : 0);
        return share == 0 ? mass : upper ? Math.max(mass, lattice.value(cell)) : Math.min(mass, lattice.value(cell));
    }

    @Override
    public double mean() {
        return cells.get().expectation(y -> y, false);
    }

    @Override
    public double variance() {
        double mean = mean();
        return cells.get().expectation(y -> (y - mean) * (y - mean), false);
    }

    @Override
    public double mode() {
        return lattice.value(cells.get().mode());
    }

    @Override
    public List<Double> modes(double prominence) {
        return cells.get().modes(prominence);
    }

    @Override
    public double draw(RandomGenerator random) {
        return masses.draw(random, same -> lattice.value(lattice.nearest(latent.draw(same))));
    }

    @Override
    public double expectation(DoubleUnaryOperator function) {
        return cells.get()
                .expectation(
                        y -> {
                            double clipped = masses.at(y) > 0 ? y : latent.clipped(y);
                            return function.applyAsDouble(clipped == y ? y : lattice.value(lattice.nearest(clipped)));
                        },
                        true);
    }

    @Override
    public Interval narrowestInterval(double level) {
        if (level == 0 || level == 1) {
            return level == 0 ? new Interval(mode(), mode()) : new Interval(end(false), end(true));
        }
        return cells.get().narrowestInterval(level);
    }

    @Override
    public Region highestDensityRegion(double level) {
        if (level == 0 || (level == 1 && share > 0)) {
            return new Region(List.of(narrowestInterval(level)), level == 0 ? density(mode()) : 0);
        }
        return cells.get().highestDensityRegion(level);
    }

    @Override
    public double crps(double y) {
        return cells.get().crps(y);
    }

    @Override
    public double integratedSquaredDensity() {
        return cells.get().squaredProbabilities() / lattice.step();
    }
}
