package dev.kcde.internal.auto;

import dev.kcde.internal.auto.body.Body;
import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.mixture.Density;
import java.io.IOException;

/** A body and the chances of single values, both tuned on one set of folds. */
public record Branch(Body body, ValueChances chances) implements Forecaster {
    public static final Codec CODEC =
            new Codec("auto.branch", 1, (in, version) -> new Branch(Body.read(in), ValueChances.read(in)));

    @Override
    public Forecast at(double[] x, Support support) {
        Density density = body.at(x);
        return new Forecast(chances.at(x, support.cellChances(density)), density);
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        body.write(out);
        chances.write(out);
    }
}
