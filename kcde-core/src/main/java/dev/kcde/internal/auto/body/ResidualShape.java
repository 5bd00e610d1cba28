package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.mixture.Normals;
import java.io.IOException;
import java.util.Arrays;

/**
 * A kernel estimate of the standardised residual, given the mean or the scale. It is tabulated as the weights of fixed
 * kernels at a few nodes, so a query searches for no neighbours. The kernels widen toward the tails.
 *
 * @param byScale whether the nodes are values of the scale, and not of the mean
 * @param nodes rising
 * @param weights for each node, a weight for each kernel
 */
@SuppressWarnings("ArrayRecordComponent")
public record ResidualShape(boolean byScale, double[] nodes, double[] centres, double[] widths, double[][] weights) {
    /** Where a value lies among rising nodes, from 0 to one less than their number. */
    public static double position(double[] nodes, double value) {
        int found = Arrays.binarySearch(nodes, value);
        int after = found < 0 ? -found - 1 : found;
        if (after == 0 || after == nodes.length) {
            return Math.max(0, after - 1);
        }
        return after - (nodes[after] - value) / (nodes[after] - nodes[after - 1]);
    }

    public Normals at(double mean, double scale) {
        double position = position(nodes, byScale ? scale : mean);
        double[] before = weights[(int) position];
        double[] after = weights[Math.min(nodes.length - 1, (int) position + 1)];
        double along = position - (int) position;
        Normals normals = new Normals();
        for (int k = 0; k < centres.length; k++) {
            normals.add(before[k] + along * (after[k] - before[k]), mean + scale * centres[k], scale * widths[k]);
        }
        return normals;
    }

    /** The width of the narrowest kernel, in scales. */
    public double bandwidth() {
        return Statistics.min(widths);
    }

    void write(PartWriter out) throws IOException {
        out.flag(byScale);
        out.numbers(nodes);
        out.numbers(centres);
        out.numbers(widths);
        for (double[] node : weights) {
            out.numbers(node);
        }
    }

    static ResidualShape read(PartReader in) {
        boolean byScale = in.flag();
        double[] nodes = in.numbers();
        double[] centres = in.numbers();
        double[] widths = in.finite(centres.length);
        PartReader.require(nodes.length > 0 && centres.length > 0 && Statistics.min(widths) > 0, "a shape is empty");
        double[][] weights = new double[nodes.length][];
        Arrays.setAll(weights, node -> in.finite(centres.length));
        PartReader.require(
                Arrays.stream(weights).allMatch(node -> Statistics.min(node) >= 0 && Statistics.max(node) > 0),
                "a shape has no weight");
        return new ResidualShape(byScale, nodes, centres, widths, weights);
    }
}
