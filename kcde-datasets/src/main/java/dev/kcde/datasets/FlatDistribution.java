package dev.kcde.datasets;

import dev.kcde.Interval;
import dev.kcde.InvalidInputException;

/** The uniform distribution from 0 to {@code width}. */
record FlatDistribution(double width) implements TrueDistribution {
    @Override
    public double density(double y) {
        return y >= 0 && y <= width ? 1 / width : 0;
    }

    @Override
    public double mean() {
        return width / 2;
    }

    @Override
    public Interval narrowestInterval(double level) {
        if (!(level > 0 && level < 1)) {
            throw new InvalidInputException("the level must lie between 0 and 1, not " + level);
        }
        return new Interval(width * (1 - level) / 2, width * (1 + level) / 2);
    }
}
