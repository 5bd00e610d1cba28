package dev.kcde.internal.auto;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.stage.Answer;
import dev.kcde.internal.stage.Stage;
import java.io.IOException;
import java.util.List;

/** The fitted {@code auto} method: scales x, forecasts, and puts the forecast on the values that y can take. */
public record AutoStage(ColumnScaling scaling, Landmarks landmarks, Support support, Forecaster forecaster)
        implements Stage {
    public static final Codec CODEC = new Codec(
            "auto",
            1,
            (in, version) -> new AutoStage(
                    ColumnScaling.read(in), Landmarks.read(in), Support.read(in), in.part(Forecaster.class)));

    @Override
    public Answer given(double[] x) {
        double[] scaled = scaling.apply(x);
        return new Answer(support.distribution(forecaster.at(scaled, support)), true, !landmarks.areNear(scaled));
    }

    @Override
    public List<Distribution> branchesAt(double[] x) {
        return forecaster.branches().stream()
                .map(branch -> support.distribution(branch.at(scaling.apply(x), support)))
                .toList();
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        scaling.write(out);
        landmarks.write(out);
        support.write(out);
        out.part(forecaster);
    }
}
