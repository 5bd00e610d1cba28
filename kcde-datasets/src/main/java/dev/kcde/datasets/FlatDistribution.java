package dev.kcde.datasets;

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
}
