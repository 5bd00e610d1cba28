package dev.kcde.internal.fixed;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.kernel.LevelKernel;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.TableDensity;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.stage.Smoother;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * Equation 1 for a categorical y, as bars at the codes of its levels.
 *
 * @param tally so narrow in y that its density at a code is in proportion to the weight of that level's rows
 */
public record LevelSmoother(KernelSmoother tally, LevelKernel kernel) implements Smoother {
    public static final Codec CODEC = new Codec("kernel.levels", 1, LevelSmoother::read);

    /** A Gaussian of this width underflows to 0 at the next code. */
    private static final double NARROW = 0.02;

    /** Takes the bandwidths as {@link KernelSmoother} does, and ignores y's. */
    public static LevelSmoother of(
            Rows rows, KernelFunction inX, LevelKernel inY, double[] bandwidths, Workers workers) {
        double[] narrow = bandwidths.clone();
        narrow[0] = NARROW;
        return new LevelSmoother(new KernelSmoother(rows, inX, narrow, Bounds.NONE, workers), inY);
    }

    @Override
    public Smoothed smooth(double[] x) {
        return spread(tally.smooth(x));
    }

    @Override
    public HeldOut heldOut(Units units) {
        HeldOut heldOut = tally.heldOut(units);
        return (row, x) -> spread(heldOut.without(row, x));
    }

    private Smoothed spread(Smoothed tallied) {
        double[] shares = IntStream.range(0, kernel.levels())
                .mapToDouble(tallied.density()::at)
                .toArray();
        return new Smoothed(
                TableDensity.bars(kernel.spread(shares)),
                tallied.hasNeighbours(),
                tallied.nearest(),
                tallied.nearEnough());
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.count(kernel.levels());
        out.flag(kernel.ordered());
        out.number(kernel.lambda());
        out.part(tally);
    }

    private static LevelSmoother read(PartReader in, int version) {
        LevelKernel kernel = new LevelKernel(in.count(), in.flag(), in.number());
        PartReader.require(
                kernel.levels() >= 2
                        && kernel.levels() <= Variable.MAX_RESPONSE_LEVELS
                        && kernel.lambda() >= 0
                        && kernel.lambda() <= 1,
                "the kernel over y's levels is out of range");
        return new LevelSmoother(in.part(KernelSmoother.class), kernel);
    }
}
