package dev.kcde.internal.distribution;

import dev.kcde.Interval;
import dev.kcde.Region;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.TableDensity;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A distribution of y. Immutable and thread-safe. Each query means what the public one of its name does, and takes
 * arguments that are already checked.
 */
public interface Distribution {
    static Distribution continuous(Density density) {
        return new Continuous(density);
    }

    /** Point masses, and a density that has the share that they leave. */
    static Distribution mixed(PointMasses masses, Density density) {
        return masses.count() == 0 ? continuous(density) : new Mixed(masses, density);
    }

    /**
     * Point masses on a lattice, and the share that they leave cut from a latent density: each cell takes that density's
     * probability within half a step, and the end cells take its tails.
     */
    static Distribution discrete(PointMasses masses, Lattice lattice, Density latent) {
        return new Discrete(masses, lattice, latent);
    }

    /** Levels with the codes 0, 1, 2 and so on, and chances in any unit. */
    static Distribution levels(double[] chances) {
        double total = Arrays.stream(chances).sum();
        PointMasses masses = new PointMasses(
                IntStream.range(0, chances.length).asDoubleStream().toArray(),
                Arrays.stream(chances).map(chance -> chance / total).toArray());
        return discrete(masses, new Lattice(0, 1, 0, chances.length - 1), TableDensity.bars(chances));
    }

    Parts parts();

    boolean isDiscrete();

    double density(double y);

    double logDensity(double y);

    double mass(double y);

    SortedMap<Double, Double> masses();

    double cdf(double y);

    double survival(double y);

    double quantile(double p);

    double mean();

    double variance();

    double mode();

    List<Double> modes(double prominence);

    double draw(RandomGenerator random);

    double expectation(DoubleUnaryOperator function);

    Interval narrowestInterval(double level);

    Region highestDensityRegion(double level);

    double crps(double y);

    double integratedSquaredDensity();
}
