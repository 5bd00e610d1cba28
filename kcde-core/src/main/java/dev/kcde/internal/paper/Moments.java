package dev.kcde.internal.paper;

import dev.kcde.internal.tree.KdTree;
import java.util.Arrays;

/**
 * Inside both supports the kernel product is the polynomial {@code (H2 - |u - a|²) (H1 - (v - b)²)}, so its sum over
 * any set of rows (a, b) follows from 3 (d + 2) numbers: for k = 0, 1, 2, the sums of b^k, b^k |a|² and b^k a. They are
 * always taken about a nearby centre, which keeps their digits.
 */
final class Moments {
    private final int dimensions;
    private final int stride;
    private final double[] sums;
    private final double[] centres;

    /** Room for this many sets, each empty. */
    Moments(int sets, int dimensions) {
        this.dimensions = dimensions;
        this.stride = dimensions + 2;
        this.sums = new double[sets * 3 * stride];
        this.centres = new double[sets * (dimensions + 1)];
    }

    /** One set for each node of a tree. */
    static Moments of(KdTree tree) {
        Moments moments = new Moments(tree.nodes(), tree.columns().length - 1);
        for (int node = tree.nodes() - 1; node >= 0; node--) {
            moments.reset(node, tree, node);
            if (tree.isLeaf(node)) {
                moments.addRows(node, tree);
            } else {
                moments.add(node, moments, tree.left(node));
                moments.add(node, moments, tree.right(node));
            }
        }
        return moments;
    }

    /** Empties a set and centres it on a node's box. */
    void reset(int set, KdTree tree, int node) {
        Arrays.fill(sums, set * 3 * stride, (set + 1) * 3 * stride, 0);
        for (int c = 0; c <= dimensions; c++) {
            centres[set * (dimensions + 1) + c] = 0.5 * (tree.low(node, c) + tree.high(node, c));
        }
    }

    boolean isEmpty(int set) {
        return sums[set * 3 * stride] == 0;
    }

    private void addRows(int node, KdTree tree) {
        Moments row = new Moments(1, dimensions);
        row.sums[0] = 1;
        for (int position = tree.from(node); position < tree.to(node); position++) {
            for (int c = 0; c <= dimensions; c++) {
                row.centres[c] = tree.columns()[c][position];
            }
            add(node, row, 0);
        }
    }

    /** Adds another set's rows to a set, moving their moments to its centre. */
    void add(int set, Moments other, int otherSet) {
        int centre = set * (dimensions + 1);
        int otherCentre = otherSet * (dimensions + 1);
        double lift = other.centres[otherCentre + dimensions] - centres[centre + dimensions];
        int to = set * 3 * stride;
        int from = otherSet * 3 * stride;
        double[] source = other.sums;
        double count0 = source[from];
        double count1 = source[from + stride];
        double count2 = source[from + 2 * stride];
        double square0 = source[from + 1];
        double square1 = source[from + stride + 1];
        double square2 = source[from + 2 * stride + 1];
        for (int c = 0; c < dimensions; c++) {
            double shift = other.centres[otherCentre + c] - centres[centre + c];
            double first0 = source[from + 2 + c];
            double first1 = source[from + stride + 2 + c];
            double first2 = source[from + 2 * stride + 2 + c];
            square0 += shift * (2 * first0 + shift * count0);
            square1 += shift * (2 * first1 + shift * count1);
            square2 += shift * (2 * first2 + shift * count2);
            addLifted(to + 2 + c, lift, first0 + shift * count0, first1 + shift * count1, first2 + shift * count2);
        }
        addLifted(to, lift, count0, count1, count2);
        addLifted(to + 1, lift, square0, square1, square2);
    }

    private void addLifted(int at, double lift, double power0, double power1, double power2) {
        sums[at] += power0;
        sums[at + stride] += power1 + lift * power0;
        sums[at + 2 * stride] += power2 + lift * (2 * power1 + lift * power0);
    }

    /** The polynomial's sum over a set, for the query whose x and y start at {@code values[at]}. */
    double evaluate(int set, double[] values, int at, double xReach, double yReach) {
        int centre = set * (dimensions + 1);
        int base = set * 3 * stride;
        double v = values[at + dimensions] - centres[centre + dimensions];
        double factor0 = yReach - v * v;
        double factor1 = 2 * v;
        double inX = xReach;
        double cross = 0;
        for (int c = 0; c < dimensions; c++) {
            double u = values[at + c] - centres[centre + c];
            inX -= u * u;
            cross += u * weigh(base + 2 + c, factor0, factor1);
        }
        return inX * weigh(base, factor0, factor1) + 2 * cross - weigh(base + 1, factor0, factor1);
    }

    private double weigh(int at, double factor0, double factor1) {
        return factor0 * sums[at] + factor1 * sums[at + stride] - sums[at + 2 * stride];
    }
}
