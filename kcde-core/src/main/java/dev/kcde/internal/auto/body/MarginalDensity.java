package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.mixture.Normals;
import java.io.IOException;

/** A kernel estimate of y that ignores x. */
public record MarginalDensity(ResidualShape shape, double mean, double scale) implements DensityModel {
    public static final Codec CODEC = new Codec(
            "auto.marginal", 1, (in, version) -> new MarginalDensity(ResidualShape.read(in), in.number(), in.number()));

    @Override
    public Normals at(double[] x) {
        return shape.at(mean, scale);
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        shape.write(out);
        out.number(mean);
        out.number(scale);
    }
}
