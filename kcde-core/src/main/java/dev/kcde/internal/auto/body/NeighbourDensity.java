package dev.kcde.internal.auto.body;

import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.mixture.Normals;
import java.io.IOException;

/** The adaptive kernel estimator on some of the columns. */
@SuppressWarnings("ArrayRecordComponent")
public record NeighbourDensity(int[] columns, AdaptiveSmoother smoother) implements DensityModel {
    public static final Codec CODEC = new Codec(
            "auto.neighbours",
            1,
            (in, version) -> new NeighbourDensity(in.integers(), in.part(AdaptiveSmoother.class)));

    @Override
    public Normals at(double[] x) {
        return smoother.kernels(Rows.gather(x, columns), Exclusion.NONE);
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.integers(columns);
        out.part(smoother);
    }
}
