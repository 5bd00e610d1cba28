package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.mixture.Normals;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** y as a stacked mean, plus a learned scale times a residual whose shape is a kernel estimate (Hansen 2004). */
@SuppressWarnings("ArrayRecordComponent")
public record LocationScale(List<Learner> learners, double[] weights, ScaleModel scale, ResidualShape shape)
        implements DensityModel {
    public static final Codec CODEC = new Codec("auto.location-scale", 1, (in, version) -> {
        List<Learner> learners = in.list(() -> in.part(Learner.class));
        return new LocationScale(learners, in.finite(learners.size()), ScaleModel.read(in), ResidualShape.read(in));
    });

    @Override
    public Normals at(double[] x) {
        double[] means = new double[weights.length];
        Arrays.setAll(means, k -> learners.get(k).at(x)[0]);
        Location location = Location.of(means, weights);
        return shape.at(location.mean(), scale.at(x, location));
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.count(learners.size());
        for (Learner learner : learners) {
            out.part(learner);
        }
        out.numbers(weights);
        scale.write(out);
        shape.write(out);
    }
}
