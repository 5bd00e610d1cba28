package dev.kcde.internal.tree;

import dev.kcde.internal.data.Exclusion;
import dev.kcde.internal.data.Sorting;
import dev.kcde.internal.simd.Loops;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds every row nearer than a radius that is a little beyond the k-th nearest, so that rows tied with the k-th are
 * all taken. One thread's. All distances are squared.
 *
 * <p>With k in the hundreds or thousands a heap would cost more than the distances do. Candidates are instead
 * appended to a list, which a histogram thins whenever it has grown.
 */
public final class NearestSearch {
    /** The radius is this many times the k-th distance, plus a floor. */
    public static final double SLACK = 1.1;

    private static final int BINS = 128;
    private static final int BATCH_ROWS = 128;

    private static final int LEAST_TWINS = 4;
    private static final int MOST_TWINS = 24;

    private final int[] histogram = new int[BINS + 1];
    private final double[] batch = new double[BATCH_ROWS + Loops.BLOCK];
    private double[] spare = new double[0];
    private double[] distances = new double[0];
    private int[] positions = new int[0];
    private int count;
    private int wanted;
    private int thinAt;
    private Exclusion excluded = Exclusion.NONE;
    private double floor;
    private double radius;
    private double kth;

    /**
     * Searches around a query.
     *
     * @param excludedPosition a tree position to leave out, or -1
     * @param radiusFloor positive, so that rows at the query itself are inside the radius
     */
    public void search(Space space, double[] query, int k, double radiusFloor, int excludedPosition) {
        search(space, query, k, radiusFloor, Exclusion.row(excludedPosition));
    }

    /** The same, leaving out any tree positions. */
    public void search(Space space, double[] query, int k, double radiusFloor, Exclusion exclusion) {
        excluded = exclusion;
        wanted = Math.min(k, space.tree().size() - excluded.count());
        floor = radiusFloor;
        radius = Double.MAX_VALUE;
        thinAt = wanted;
        count = 0;
        visit(space, KdTree.ROOT, query);
        kth = ranked(wanted);
        keepInside(SLACK * kth + floor);
    }

    /**
     * The few rows nearest to a query, which would be its twins if rows came in subjects or days. Empty if so many are tied
     * that they are rather a part of the table.
     */
    public static Optional<Exclusion> twins(Space space, double[] query) {
        int size = space.tree().size();
        NearestSearch search = new NearestSearch();
        search.search(space, query, Math.max(LEAST_TWINS, Math.min(MOST_TWINS, size / 40)), 1e-10, Exclusion.NONE);
        return search.count > Math.min(4 * MOST_TWINS, size / 12)
                ? Optional.empty()
                : Optional.of(Exclusion.rows(Arrays.copyOf(search.positions, search.count)));
    }

    public int count() {
        return count;
    }

    /** The rows' tree positions, in no useful order. */
    public int[] positions() {
        return positions;
    }

    /** The rows' distances, with room to pad them to a block. */
    public double[] distances() {
        return distances;
    }

    public double kth() {
        return kth;
    }

    public double radius() {
        return radius;
    }

    /** The distance of the {@code rank}-th nearest row found, counted from 1. */
    public double ranked(int rank) {
        double scale = countIntoBins();
        int bin = 0;
        int before = 0;
        while (before + histogram[bin] < rank) {
            before += histogram[bin++];
        }
        int inBin = 0;
        for (int i = 0; i < count; i++) {
            if ((int) (distances[i] * scale) == bin) {
                spare[inBin++] = distances[i];
            }
        }
        return Sorting.select(spare, inBin, rank - before - 1);
    }

    private void visit(Space space, int node, double[] query) {
        KdTree tree = space.tree();
        if (tree.count(node) <= BATCH_ROWS || tree.isLeaf(node)) {
            for (int from = tree.from(node); from < tree.to(node); from += BATCH_ROWS) {
                int rows = Math.min(BATCH_ROWS, tree.to(node) - from);
                space.distances(from, rows, query, batch, 0);
                append(from, rows);
                if (count >= thinAt) {
                    thin();
                }
            }
            return;
        }
        double toLeft = space.nearest(tree.left(node), query);
        double toRight = space.nearest(tree.right(node), query);
        if (Math.min(toLeft, toRight) < radius) {
            visit(space, toLeft <= toRight ? tree.left(node) : tree.right(node), query);
        }
        if (Math.max(toLeft, toRight) < radius) {
            visit(space, toLeft <= toRight ? tree.right(node) : tree.left(node), query);
        }
    }

    private void append(int from, int rows) {
        if (count + rows + Loops.BLOCK > distances.length) {
            distances = Arrays.copyOf(distances, 2 * (count + rows + Loops.BLOCK));
            positions = Arrays.copyOf(positions, distances.length);
            spare = new double[distances.length];
        }
        excluded.mask(from, rows, batch, 0, Double.POSITIVE_INFINITY);
        int at = count;
        for (int i = 0; i < rows; i++) {
            distances[at] = batch[i];
            positions[at] = from + i;
            at += isBelow(batch[i], radius);
        }
        count = at;
    }

    /** 1 or 0, from a sign bit: a branch here would be mispredicted half the time. */
    private static int isBelow(double value, double limit) {
        return (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
    }

    private void thin() {
        double scale = countIntoBins();
        int bins = 0;
        for (int seen = 0; seen < wanted; bins++) {
            seen += histogram[bins];
        }
        // The small excess covers rounding at a bin's edge.
        keepInside(Math.min(radius, SLACK * (bins + 1e-6) / scale + floor));
        thinAt = count + count / 2;
    }

    /** Fills the histogram and returns its bins for each unit of distance. */
    private double countIntoBins() {
        double top = radius;
        if (top == Double.MAX_VALUE) {
            top = floor;
            for (int i = 0; i < count; i++) {
                top = Math.max(top, distances[i]);
            }
        }
        double scale = BINS / top;
        Arrays.fill(histogram, 0);
        for (int i = 0; i < count; i++) {
            histogram[(int) (distances[i] * scale)]++;
        }
        return scale;
    }

    private void keepInside(double newRadius) {
        radius = newRadius;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double distance = distances[i];
            distances[kept] = distance;
            positions[kept] = positions[i];
            kept += isBelow(distance, newRadius);
        }
        count = kept;
    }
}
