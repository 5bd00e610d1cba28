package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.LogScale;
import dev.kcde.internal.mixture.Normals;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * The density of y apart from its point masses, in its own units: pooled models on a better scale, widened where a
 * Gaussian process is less sure of the mean than it is at the training rows.
 */
public record Body(List<DensityModel> models, Pooling pooling, Doubt doubt, LogScale scale) {
    public Density at(double[] x) {
        Normals[] parts = new Normals[models.size()];
        Arrays.setAll(parts, k -> models.get(k).at(x));
        return scale.restore(pooling.apply(parts, doubt.at(x)));
    }

    public void write(PartWriter out) throws IOException {
        out.count(models.size());
        for (DensityModel model : models) {
            out.part(model);
        }
        pooling.write(out);
        doubt.write(out);
        out.numbers(scale.values());
    }

    public static Body read(PartReader in) {
        List<DensityModel> models = in.list(() -> in.part(DensityModel.class));
        return new Body(
                models, Pooling.read(in, models.size()), Doubt.read(in), LogScale.of(in.finite(LogScale.VALUES)));
    }
}
