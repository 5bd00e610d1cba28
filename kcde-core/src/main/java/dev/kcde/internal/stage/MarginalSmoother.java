package dev.kcde.internal.stage;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.mixture.StudentT;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Ignores x: Gaussian kernels on the values of y, and one row's share of a broad background. */
public final class MarginalSmoother implements Smoother {
    public static final Codec CODEC = new Codec("marginal", 1, MarginalSmoother::read);

    /** The rows of a larger table are thinned evenly. */
    private static final int MOST_CENTRES = 4_000;

    private final int[] sources;
    private final double[] centres;
    private final double[] weights;
    private final double width;
    private final StudentT background;
    private final Bounds bounds;

    private MarginalSmoother(
            int[] sources, double[] centres, double[] weights, double width, StudentT background, Bounds bounds) {
        this.sources = sources;
        this.centres = centres;
        this.weights = weights;
        this.width = width;
        this.background = background;
        this.bounds = bounds;
    }

    /** Takes rows in rising order of y. */
    public static MarginalSmoother of(Rows rows, double width, Bounds bounds) {
        int count = Math.min(rows.size(), MOST_CENTRES);
        int[] sources = IntStream.range(0, count)
                .map(i -> (int) ((i + 0.5) * rows.size() / count))
                .toArray();
        double[] weights = new double[count];
        for (int row = 0; row < rows.size(); row++) {
            weights[(int) ((long) row * count / rows.size())] += rows.weight(row);
        }
        StudentT background = new StudentT(rows.y()[rows.size() / 2], Statistics.robustSd(rows.y()));
        return new MarginalSmoother(sources, Rows.gather(rows.y(), sources), weights, width, background, bounds);
    }

    public MarginalSmoother withWidth(double other) {
        return new MarginalSmoother(sources, centres, weights, other, background, bounds);
    }

    public double width() {
        return width;
    }

    public int centres() {
        return centres.length;
    }

    @Override
    public Smoothed smooth(double[] x) {
        return smoothWith(weights);
    }

    @Override
    public HeldOut heldOut(Units units) {
        return (row, x) -> {
            double[] kept = new double[weights.length];
            Arrays.setAll(kept, i -> units.of(sources[i]) == units.of(row) ? 0 : weights[i]);
            return smoothWith(Statistics.max(kept) > 0 ? kept : weights);
        };
    }

    private Smoothed smoothWith(double[] shares) {
        Density[] parts = {KernelFunction.GAUSSIAN.sum(width, centres, shares, centres.length), background};
        double rare = 1.0 / (centres.length + 1);
        return new Smoothed(bounds.confine(new Blend(parts, new double[] {1 - rare, rare})), true, 0, 1);
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.rows(new Rows(new double[][] {centres}, new boolean[1], centres, weights));
        out.numbers(new double[] {width, background.centre(), background.scale()});
        out.bounds(bounds);
    }

    private static MarginalSmoother read(PartReader in, int version) {
        Rows rows = in.rows();
        double[] numbers = in.finite(3);
        PartReader.require(numbers[0] > 0 && numbers[2] > 0, "a width is not positive");
        int[] all = IntStream.range(0, rows.size()).toArray();
        return new MarginalSmoother(
                all,
                rows.y(),
                Arrays.stream(all).mapToDouble(rows::weight).toArray(),
                numbers[0],
                new StudentT(numbers[1], numbers[2]),
                in.bounds());
    }
}
