package dev.kcde.internal.paper;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.run.Pool;
import dev.kcde.internal.run.Workers;
import dev.kcde.internal.tree.KdTree;
import dev.kcde.internal.tree.NearestSearch;
import dev.kcde.internal.tree.Space;
import java.util.Arrays;

/** Standardised rows, one after another, each its x values and then y; and the plain loop over them. */
public final class Points {
    private final double[] values;
    private final int size;
    private final int dimensions;

    private Points(double[] values, int size, int dimensions) {
        this.values = values;
        this.size = size;
        this.dimensions = dimensions;
    }

    /** Centres each column and divides it by its sample SD. */
    public static Points standardised(Rows rows) {
        int dimensions = rows.columns();
        double[] values = new double[Math.multiplyExact(rows.size(), dimensions + 1)];
        for (int c = 0; c <= dimensions; c++) {
            double[] column = c < dimensions ? rows.x()[c] : rows.y();
            double mean = Statistics.mean(column, null);
            double sd = Statistics.sd(column, null);
            for (int row = 0; row < column.length; row++) {
                values[row * (dimensions + 1) + c] = (column[row] - mean) / sd;
            }
        }
        return new Points(values, rows.size(), dimensions);
    }

    public int size() {
        return size;
    }

    public int dimensions() {
        return dimensions;
    }

    double[] values() {
        return values;
    }

    /** The greatest distance in x from a row to its nearest neighbour. */
    public double widestGap(Workers workers) {
        Space space = Space.build(columns(dimensions), new double[0], workers);
        double[] gaps = new double[size];
        Pool<NearestSearch> searches = new Pool<>(NearestSearch::new);
        workers.run(size, position -> {
            double[] query = new double[dimensions];
            Arrays.setAll(query, c -> space.tree().columns()[c][position]);
            NearestSearch search = searches.take();
            search.search(space, query, 1, 1e-12, position);
            gaps[position] = search.kth();
            searches.give(search);
        });
        return Math.sqrt(Statistics.max(gaps));
    }

    /** A tree over x and y, whose nodes are {@code yStretch} times thinner in y than in x. */
    KdTree tree(double yStretch, int leafSize) {
        return tree(yStretch, leafSize, new Workers(1));
    }

    KdTree tree(double yStretch, int leafSize, Workers workers) {
        return KdTree.build(
                columns(dimensions + 1),
                (c, extent) -> c == dimensions ? extent * yStretch : extent,
                leafSize,
                workers);
    }

    Points inOrderOf(KdTree tree) {
        double[] reordered = new double[values.length];
        int stride = dimensions + 1;
        for (int position = 0; position < size; position++) {
            System.arraycopy(values, tree.order()[position] * stride, reordered, position * stride, stride);
        }
        return new Points(reordered, size, dimensions);
    }

    private double[][] columns(int count) {
        double[][] columns = KdTree.newColumns(count, size);
        for (int c = 0; c < count; c++) {
            for (int row = 0; row < size; row++) {
                columns[c][row] = values[row * (dimensions + 1) + c];
            }
        }
        return columns;
    }

    /** The product of the two kernels between two rows, given the reciprocals of h1² and h2². */
    double kernel(int i, int j, double perH1, double perH2) {
        double inX = 1 - squaredInX(i, j) * perH2;
        double inY = 1 - squaredInY(i, j) * perH1;
        return inX > 0 && inY > 0 ? inX * inY : 0;
    }

    double squaredInX(int i, int j) {
        int a = i * (dimensions + 1);
        int b = j * (dimensions + 1);
        double distance = 0;
        for (int c = 0; c < dimensions; c++) {
            double difference = values[a + c] - values[b + c];
            distance += difference * difference;
        }
        return distance;
    }

    double squaredInY(int i, int j) {
        double difference = values[i * (dimensions + 1) + dimensions] - values[j * (dimensions + 1) + dimensions];
        return difference * difference;
    }

    /** The least squared distance from a row to a node's box, over the columns from {@code first} up to {@code end}. */
    double nearest(int row, KdTree tree, int node, int first, int end) {
        double sum = 0;
        for (int c = first; c < end; c++) {
            double value = values[row * (dimensions + 1) + c];
            double gap =
                    KdTree.positivePart(tree.low(node, c) - value) + KdTree.positivePart(value - tree.high(node, c));
            sum += gap * gap;
        }
        return sum;
    }

    /** The plain loop: one row's kernel sum over a range of other rows. */
    double sum(int row, int from, int to, double perH1, double perH2) {
        double sum = 0;
        for (int other = from; other < to; other++) {
            if (other != row) {
                sum += kernel(row, other, perH1, perH2);
            }
        }
        return sum;
    }
}
