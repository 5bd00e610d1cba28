package dev.kcde.internal.stage;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.distribution.Distribution;
import java.io.IOException;

/**
 * A smoother as a stage.
 *
 * @param reach the distance to the nearest row beyond which a query is extrapolated
 */
public record SmootherStage(Smoother smoother, double reach) implements Stage {
    public static final Codec CODEC =
            new Codec("smoother", 1, (in, version) -> new SmootherStage(in.part(Smoother.class), in.number()));

    @Override
    public Answer given(double[] x) {
        Smoother.Smoothed smoothed = smoother.smooth(x);
        return new Answer(
                Distribution.continuous(smoothed.density()),
                smoothed.hasNeighbours(),
                !(smoothed.hasNeighbours() && smoothed.nearest() <= reach));
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.part(smoother);
        out.number(reach);
    }
}
