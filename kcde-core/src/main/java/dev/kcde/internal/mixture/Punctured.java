package dev.kcde.internal.mixture;

import dev.kcde.internal.run.Lazy;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A density given that y is in none of some intervals. It must have mass elsewhere. */
public final class Punctured implements Density {
    private final Density base;

    /** What is left, as the two ends of each stretch, rising. */
    private final double[] ends;

    /** The base's mass in each stretch. */
    private final double[] masses;

    /** The base's mass below the start of each stretch. */
    private final double[] belows;

    private final double total;
    private final Lazy<CdfTable> table;

    /** Takes the ends of the stretches that are left, in rising order. The first and the last may be infinite. */
    public Punctured(Density base, double[] ends) {
        this.base = base;
        this.ends = ends;
        masses = new double[ends.length / 2];
        belows = new double[masses.length];
        for (int k = 0; k < masses.length; k++) {
            belows[k] = below(base, ends[2 * k]);
            masses[k] = massBetween(base, belows[k], ends[2 * k], ends[2 * k + 1]);
        }
        total = Arrays.stream(masses).sum();
        table = new Lazy<>(() -> restricted(base.table()));
    }

    /** From the nearer tail, which keeps the digits of a small mass. */
    public static double massBetween(Density density, double from, double to) {
        return massBetween(density, below(density, from), from, to);
    }

    private static double below(Density density, double y) {
        return y == Double.NEGATIVE_INFINITY ? 0 : density.cdf(y);
    }

    private static double above(Density density, double y) {
        return y == Double.POSITIVE_INFINITY ? 0 : density.survival(y);
    }

    private static double massBetween(Density density, double below, double from, double to) {
        if (below < 0.5) {
            return Math.max(0, (to == Double.POSITIVE_INFINITY ? 1 : density.cdf(to)) - below);
        }
        return Math.max(0, density.survival(from) - above(density, to));
    }

    private boolean holds(double y) {
        int found = Arrays.binarySearch(ends, y);
        return found == ends.length - 1 || (found < 0 ? -found - 2 : found) % 2 == 0;
    }

    @Override
    public double at(double y) {
        return holds(y) ? base.at(y) / total : 0;
    }

    @Override
    public double logAt(double y) {
        return holds(y) ? base.logAt(y) - Math.log(total) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double y) {
        double sum = 0;
        for (int k = 0; k < masses.length && y > ends[2 * k]; k++) {
            sum += y >= ends[2 * k + 1] ? masses[k] : massBetween(base, belows[k], ends[2 * k], y);
        }
        return sum / total;
    }

    @Override
    public double survival(double y) {
        double sum = 0;
        for (int k = masses.length - 1; k >= 0 && y < ends[2 * k + 1]; k--) {
            sum += y <= ends[2 * k] ? masses[k] : massToEnd(k, y);
        }
        return sum / total;
    }

    /** The base's mass from y to the end of its stretch, from the tail that is nearer to that end. */
    private double massToEnd(int stretch, double y) {
        double end = ends[2 * stretch + 1];
        double belowEnd = belows[stretch] + masses[stretch];
        return Math.max(0, belowEnd < 0.5 ? belowEnd - base.cdf(y) : base.survival(y) - above(base, end));
    }

    @Override
    public double[] cut(double[] edges) {
        double[] parts = new double[edges.length + 1];
        for (int k = 0; k < masses.length; k++) {
            double[] cut = base.cut(new Bounds(ends[2 * k], ends[2 * k + 1]).around(edges));
            for (int i = 0; i < parts.length; i++) {
                parts[i] += cut[i + 1] / total;
            }
        }
        return parts;
    }

    @Override
    public double mean() {
        return Integrals.mean(table());
    }

    @Override
    public double variance() {
        return Integrals.variance(table());
    }

    @Override
    public double draw(RandomGenerator random) {
        return table().quantile(random.nextDouble());
    }

    @Override
    public double lowest() {
        return Math.max(ends[0], base.lowest());
    }

    @Override
    public double highest() {
        return Math.min(ends[ends.length - 1], base.highest());
    }

    @Override
    public double clipped(double y) {
        return base.clipped(y);
    }

    @Override
    public CdfTable table() {
        return table.get();
    }

    /** Each stretch is scaled to its exact mass, since what is left may be no larger than the base table's error. */
    private CdfTable restricted(CdfTable whole) {
        CdfTable.Builder out = new CdfTable.Builder(whole.pieces() + ends.length);
        double before = 0;
        for (int k = 0; k < masses.length; k++) {
            double from = ends[2 * k] == Double.NEGATIVE_INFINITY
                    ? Math.min(whole.knot(0), ends[1] - whole.width(0))
                    : ends[2 * k];
            double to = ends[2 * k + 1] == Double.POSITIVE_INFINITY
                    ? Math.max(whole.knot(whole.pieces()), from + whole.width(whole.pieces() - 1))
                    : ends[2 * k + 1];
            if (k == 0) {
                out.start(from);
            }
            out.addPiece(from, new double[] {before, 0, 0, 0, 0, 0});
            copy(whole, from, to, before, masses[k] / total, out);
            before += masses[k] / total;
        }
        return out.build();
    }

    private static void copy(CdfTable whole, double from, double to, double before, double mass, CdfTable.Builder out) {
        double start = whole.cdfAt(from);
        double tabulated = whole.cdfAt(to) - start;
        if (!(tabulated > 1e-13)) {
            out.addPiece(to, new double[] {before, mass, 0, 0, 0, 0});
            return;
        }
        double factor = mass / tabulated;
        double[] polynomial = new double[CdfTable.TERMS];
        out.addPiece(Math.min(to, whole.knot(0)), new double[] {before, 0, 0, 0, 0, 0});
        for (int piece = 0; piece < whole.pieces() && whole.knot(piece) < to; piece++) {
            double left = Math.max(from, whole.knot(piece));
            double right = Math.min(to, whole.knot(piece + 1));
            if (right > left) {
                double width = whole.width(piece);
                whole.restrict(piece, (left - whole.knot(piece)) / width, (right - left) / width, polynomial);
                polynomial[0] -= start;
                for (int term = 0; term < polynomial.length; term++) {
                    polynomial[term] *= factor;
                }
                polynomial[0] += before;
                out.addPiece(right, polynomial);
            }
        }
    }
}
