package dev.kcde.internal.auto;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Answers a query that has a near twin among the training rows by a branch that was tuned to trust twins, and one that
 * has none by a branch that was tuned without them.
 */
public record TwinSwitch(TwinIndex index, Ramp ramp, Forecaster withTwin, Forecaster withoutTwin)
        implements Forecaster {
    public static final Codec CODEC = new Codec(
            "auto.twins",
            1,
            (in, version) -> new TwinSwitch(
                    TwinIndex.read(in),
                    new Ramp(in.number(), in.number(), in.number()),
                    in.part(Forecaster.class),
                    in.part(Forecaster.class)));

    /**
     * The second branch's share, by the distance to the nearest row.
     *
     * @param near up to which a query is like the training rows
     * @param far from which it has no twin
     * @param least the share even when near, since that row may be a stranger who happens to look alike
     */
    public record Ramp(double near, double far, double least) {
        public Ramp {
            PartReader.require(near >= 0 && far >= near && least >= 0 && least < 1, "a distance is out of range");
        }

        double at(double distance) {
            return distance <= near
                    ? least
                    : distance >= far ? 1 : least + (1 - least) * (distance - near) / (far - near);
        }
    }

    @Override
    public Forecast at(double[] x, Support support) {
        double share = ramp.at(index.nearest(x, -1));
        if (share > 0 && share < 1) {
            return withTwin.at(x, support).mixedWith(withoutTwin.at(x, support), share);
        }
        return (share > 0 ? withoutTwin : withTwin).at(x, support);
    }

    @Override
    public List<Forecaster> branches() {
        return Stream.of(withTwin, withoutTwin)
                .flatMap(branch -> Stream.concat(Stream.of(branch), branch.branches().stream()))
                .toList();
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        index.write(out);
        out.number(ramp.near());
        out.number(ramp.far());
        out.number(ramp.least());
        out.part(withTwin);
        out.part(withoutTwin);
    }
}
