package dev.kcde.internal.auto;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.distribution.Lattice;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.StudentT;
import java.io.IOException;
import java.util.stream.IntStream;

/** The chances of levels that have no order. The last level is the support's "any other value", so there is no body to learn. */
public record LevelBranch(ValueChances chances) implements Forecaster {
    public static final Codec CODEC =
            new Codec("auto.levels", 1, (in, version) -> new LevelBranch(ValueChances.read(in)));

    public static Support support(int levels) {
        return new Support(
                IntStream.range(0, levels - 1).asDoubleStream().toArray(),
                new double[0],
                new Lattice(0, 1, 0, levels - 1),
                Bounds.NONE,
                Bounds.NONE);
    }

    @Override
    public Forecast at(double[] x, Support support) {
        return new Forecast(chances.at(x, support.cells()), new StudentT(support.values().length, 1));
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        chances.write(out);
    }
}
