package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.mixture.Normals;
import java.io.IOException;

/** A mixture of normals whose weights, centres and widths come from networks. */
public record NetworkDensity(Learner network) implements DensityModel {
    public static final Codec CODEC =
            new Codec("auto.network-density", 1, (in, version) -> new NetworkDensity(in.part(Learner.class)));

    /** Takes all the weights, then all the centres, then all the widths. */
    public static Normals of(double[] outputs) {
        int count = outputs.length / 3;
        Normals normals = new Normals();
        for (int k = 0; k < count; k++) {
            normals.add(outputs[k], outputs[count + k], outputs[2 * count + k]);
        }
        return normals;
    }

    @Override
    public Normals at(double[] x) {
        return of(network.at(x));
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.part(network);
    }
}
