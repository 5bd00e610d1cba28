package dev.kcde.internal.fixed;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.JointObservations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.encode.Encoding;
import dev.kcde.internal.joint.ExactProjections;
import dev.kcde.internal.joint.Projections;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The marginals and conditionals of a product kernel, each a smoother that is built on first use. */
public final class ProductKernel implements ExactProjections {
    public static final Codec CODEC = new Codec("kernel.product", 1, ProductKernel::read);

    private final int columns;
    private final Encoding encoding;
    private final ProductRows product;
    private final double[] bandwidths;
    private final Map<List<Integer>, KernelSmoother> smoothers = new ConcurrentHashMap<>();

    /** Takes the number of the user's x columns, and the encoding of those and all responses but the last. */
    public ProductKernel(int columns, Encoding encoding, ProductRows product, double[] bandwidths) {
        this.columns = columns;
        this.encoding = encoding;
        this.product = product;
        this.bandwidths = bandwidths;
    }

    @Override
    public Projections at(double[] x) {
        return new Projections() {
            @Override
            public Distribution marginal(int response) {
                return smooth(product.places(response, other -> false), x, new double[product.responses()]);
            }

            @Override
            public Distribution conditional(int response, double[] y) {
                return smooth(product.places(response, other -> other != response), x, y);
            }
        };
    }

    private Distribution smooth(int[] places, double[] x, double[] y) {
        double[] row = Arrays.copyOf(x, columns + y.length);
        System.arraycopy(y, 0, row, columns, y.length);
        double[] encoded = encoding.apply(row);
        double[] query = Arrays.stream(places)
                .skip(1)
                .mapToDouble(place -> place == 0 ? y[y.length - 1] : encoded[place - 1])
                .toArray();
        KernelSmoother smoother = smoothers.computeIfAbsent(
                Arrays.stream(places).boxed().toList(),
                key -> new KernelSmoother(
                        product.select(places),
                        KernelFunction.GAUSSIAN,
                        Rows.gather(bandwidths, places),
                        Bounds.NONE,
                        new Workers(1)));
        return Distribution.continuous(smoother.smooth(query).density());
    }

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        out.count(columns);
        out.count(product.responses());
        encoding.write(out);
        out.rows(product.rows());
        out.numbers(bandwidths);
    }

    private static ProductKernel read(PartReader in, int version) {
        int columns = in.count();
        int responses = in.count();
        Encoding encoding = Encoding.read(in, columns + responses - 1);
        Rows rows = in.rows();
        PartReader.require(
                responses <= JointObservations.MAX_RESPONSES
                        && responses <= rows.numericColumns() + 1
                        && encoding.terms().size() == rows.columns(),
                "its responses do not match its columns");
        return new ProductKernel(
                columns, encoding, new ProductRows(rows, responses), KernelSmoother.checked(rows, in.numbers()));
    }
}
