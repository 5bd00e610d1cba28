package dev.kcde.internal.mixture;

import java.util.Arrays;

/**
 * A CDF as quintic pieces between rising knots, each a polynomial in t from 0 to 1. Intervals, regions, modes and
 * integrals are all computed on this one form, whatever the kernels behind it.
 */
public final class CdfTable {
    public static final int TERMS = 6;

    private final double[] knots;
    private final double[] terms;
    private final int pieces;

    private CdfTable(double[] knots, double[] terms, int pieces) {
        this.knots = knots;
        this.terms = terms;
        this.pieces = pieces;
    }

    public int pieces() {
        return pieces;
    }

    public double knot(int index) {
        return knots[index];
    }

    public double width(int piece) {
        return knots[piece + 1] - knots[piece];
    }

    public double y(int piece, double t) {
        return t == 1 ? knots[piece + 1] : knots[piece] + t * width(piece);
    }

    /** The CDF at a knot. */
    public double massBefore(int knot) {
        return knot < pieces ? terms[knot * TERMS] : cdf(pieces - 1, 1);
    }

    public double cdf(int piece, double t) {
        int i = piece * TERMS;
        return terms[i]
                + t * (terms[i + 1] + t * (terms[i + 2] + t * (terms[i + 3] + t * (terms[i + 4] + t * terms[i + 5]))));
    }

    /** The CDF's derivative in t. */
    public double rise(int piece, double t) {
        int i = piece * TERMS;
        return terms[i + 1]
                + t * (2 * terms[i + 2] + t * (3 * terms[i + 3] + t * (4 * terms[i + 4] + t * 5 * terms[i + 5])));
    }

    /** The CDF's second derivative in t. */
    public double bend(int piece, double t) {
        int i = piece * TERMS;
        return 2 * terms[i + 2] + t * (6 * terms[i + 3] + t * (12 * terms[i + 4] + t * 20 * terms[i + 5]));
    }

    public double density(int piece, double t) {
        return rise(piece, t) / width(piece);
    }

    /** The CDF at any y. */
    public double cdfAt(double y) {
        if (y < knots[0] || y >= knots[pieces]) {
            return y < knots[0] ? 0 : massBefore(pieces);
        }
        int piece = pieceAt(y);
        return cdf(piece, (y - knots[piece]) / width(piece));
    }

    /** The density at a y between the first knot and the last. */
    public double densityAt(double y) {
        int piece = pieceAt(y);
        return density(piece, (y - knots[piece]) / width(piece));
    }

    /** The last piece that starts at or before y. */
    private int pieceAt(double y) {
        int low = 0;
        int high = pieces - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (knots[middle] <= y) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The first piece whose end has at least this much mass before it. */
    public int pieceOfMass(double mass) {
        int low = 0;
        int high = pieces - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (massBefore(middle + 1) < mass) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Where in a piece the CDF reaches a mass, or the nearer end if it never does. */
    public double solve(int piece, double mass) {
        double start = massBefore(piece);
        double end = massBefore(piece + 1);
        if (mass <= start || mass >= end) {
            return mass <= start ? 0 : 1;
        }
        double low = 0;
        double high = 1;
        double t = (mass - start) / (end - start);
        for (int step = 0; step < 60; step++) {
            double excess = cdf(piece, t) - mass;
            low = excess < 0 ? t : low;
            high = excess < 0 ? high : t;
            double newton = t - excess / rise(piece, t);
            if (Math.abs(newton - t) < 1e-8) {
                return Math.max(low, Math.min(high, newton));
            }
            t = newton > low && newton < high ? newton : 0.5 * (low + high);
        }
        return t;
    }

    public double quantile(double p) {
        int piece = pieceOfMass(p);
        return y(piece, solve(piece, p));
    }

    /** The mean of {@code y - origin}, or of its square. */
    double moment(double origin, boolean squared) {
        double sum = 0;
        double total = 0;
        for (int piece = 0; piece < pieces; piece++) {
            int i = piece * TERMS;
            double mass = 0;
            double first = 0;
            double second = 0;
            for (int k = 1; k < TERMS; k++) {
                mass += terms[i + k];
                first += terms[i + k] * (k / (k + 1.0));
                second += terms[i + k] * (k / (k + 2.0));
            }
            double start = knots[piece] - origin;
            double width = width(piece);
            sum += squared
                    ? start * (start * mass + 2 * width * first) + width * width * second
                    : start * mass + width * first;
            total += mass;
        }
        return sum / total;
    }

    /** Writes one piece's polynomial in s, where t = start + span * s. */
    public void restrict(int piece, double start, double span, double[] out) {
        System.arraycopy(terms, piece * TERMS, out, 0, TERMS);
        for (int done = 0; done < TERMS - 1 && start != 0; done++) {
            for (int k = TERMS - 2; k >= done; k--) {
                out[k] += start * out[k + 1];
            }
        }
        double power = span;
        for (int k = 1; k < TERMS; k++) {
            out[k] *= power;
            power *= span;
        }
    }

    public CdfTable stretched(double origin, double unit) {
        double[] moved = new double[pieces + 1];
        Arrays.setAll(moved, i -> origin + unit * knots[i]);
        return new CdfTable(moved, terms, pieces);
    }

    public CdfTable mirrored(double mirror) {
        Builder table = new Builder(pieces).start(2 * mirror - knots[pieces]);
        double[] piece = new double[TERMS];
        for (int i = pieces - 1; i >= 0; i--) {
            restrict(i, 1, -1, piece);
            for (int k = 0; k < TERMS; k++) {
                piece[k] = (k == 0 ? 1 : 0) - piece[k];
            }
            table.addPiece(2 * mirror - knots[i], piece);
        }
        return table.build();
    }

    /** A share of this CDF plus a jump at each of some rising values. A jump is a piece without width. */
    public CdfTable withJumps(double share, double[] values, double[] jumps) {
        if (values.length == 0) {
            return this;
        }
        double y = Math.min(knots[0], values[0]);
        Builder sum = new Builder(pieces + 2 * values.length).start(y);
        double[] piece = new double[TERMS];
        double jumped = 0;
        int knot = 0;
        for (int jump = 0; jump < values.length || knot <= pieces; ) {
            boolean jumpsNext = jump < values.length && (knot > pieces || values[jump] <= knots[knot]);
            double end = jumpsNext ? values[jump] : knots[knot];
            Arrays.fill(piece, 0);
            if (knot > pieces) {
                piece[0] = massBefore(pieces);
            } else if (knot > 0 && end > y) {
                restrict(knot - 1, (y - knots[knot - 1]) / width(knot - 1), (end - y) / width(knot - 1), piece);
            }
            for (int k = 0; k < TERMS; k++) {
                piece[k] = share * piece[k] + (k == 0 ? jumped : 0);
            }
            sum.addPiece(end, piece);
            y = end;
            if (jumpsNext) {
                sum.append(y, new double[] {jumped + share * cdfAt(y), jumps[jump], 0, 0, 0, 0});
                jumped += jumps[jump++];
            } else {
                knot++;
            }
        }
        return sum.build();
    }

    /** Appends pieces from left to right. */
    public static final class Builder {
        private double[] knots;
        private double[] terms;
        private final double[] hermite = new double[TERMS];
        private int pieces = -1;
        private double lastCdf;
        private double lastDensity;
        private double lastSlope;

        public Builder(int expectedPieces) {
            knots = new double[expectedPieces + 1];
            terms = new double[knots.length * TERMS];
        }

        public Builder start(double y) {
            knots[0] = y;
            pieces = 0;
            return this;
        }

        /** A piece that rounding has left without width is dropped. */
        public void addPiece(double end, double[] polynomial) {
            if (end > knots[pieces]) {
                append(end, polynomial);
            }
        }

        private void append(double end, double[] polynomial) {
            if (pieces + 1 == knots.length) {
                knots = Arrays.copyOf(knots, 2 * knots.length);
                terms = Arrays.copyOf(terms, 2 * terms.length);
            }
            System.arraycopy(polynomial, 0, terms, pieces * TERMS, TERMS);
            knots[++pieces] = end;
        }

        /** Joins the last knot to this one by the quintic that matches the CDF and two derivatives in y / unit. */
        public void addKnot(double y, double cdf, double density, double slope, double unit) {
            if (pieces < 0) {
                start(y);
            } else {
                double span = (y - knots[pieces]) / unit;
                hermite[0] = lastCdf;
                hermite[1] = lastDensity * span;
                hermite[2] = lastSlope * span * span / 2;
                double value = cdf - hermite[0] - hermite[1] - hermite[2];
                double first = density * span - hermite[1] - 2 * hermite[2];
                double second = slope * span * span - 2 * hermite[2];
                hermite[3] = 10 * value - 4 * first + second / 2;
                hermite[4] = -15 * value + 7 * first - second;
                hermite[5] = 6 * value - 3 * first + second / 2;
                addPiece(y, hermite);
            }
            lastCdf = cdf;
            lastDensity = density;
            lastSlope = slope;
        }

        /** A density too narrow for the digits of its y has no piece yet, and gets the narrowest that there can be. */
        public CdfTable build() {
            if (pieces < 1) {
                start(knots[0]).append(Math.nextUp(knots[0]), new double[] {0, 1, 0, 0, 0, 0});
            }
            return new CdfTable(knots, terms, pieces);
        }
    }
}
