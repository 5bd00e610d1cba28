package dev.kcde.internal.mixture;

import dev.kcde.internal.run.Lazy;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The density of y, given that of its image under a curved {@link LogScale}. */
final class Warped implements Density {
    /** The most that one piece of the table spans of the logarithm. */
    private static final double LONGEST_LOG = 0.12;

    private final Density image;
    private final LogScale scale;
    private final Lazy<CdfTable> table;

    Warped(Density image, LogScale scale) {
        this.image = image;
        this.scale = scale;
        table = new Lazy<>(() -> warp(image.table()));
    }

    @Override
    public double at(double y) {
        return image.at(scale.apply(y)) * scale.slope(y);
    }

    @Override
    public double logAt(double y) {
        return image.logAt(scale.apply(y)) + Math.log(scale.slope(y));
    }

    @Override
    public double cdf(double y) {
        return image.cdf(scale.apply(y));
    }

    @Override
    public double survival(double y) {
        return image.survival(scale.apply(y));
    }

    @Override
    public double[] cut(double[] edges) {
        double[] inner = new double[edges.length];
        Arrays.setAll(inner, i -> scale.apply(edges[i]));
        return image.cut(inner);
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
        return scale.invert(image.draw(random));
    }

    @Override
    public double clipped(double y) {
        double t = scale.apply(y);
        double clipped = image.clipped(t);
        return clipped == t ? y : scale.invert(clipped);
    }

    @Override
    public CdfTable table() {
        return table.get();
    }

    private CdfTable warp(CdfTable inner) {
        double atEdge = scale.apply(scale.edge());
        double atSpan = scale.apply(scale.edge() + scale.sign() * scale.span());
        double low = Math.min(atEdge, atSpan);
        double high = Math.max(atEdge, atSpan);
        double longest = LONGEST_LOG / scale.unit();
        double t = inner.knot(0);
        double y = scale.invert(t);
        CdfTable.Builder out = new CdfTable.Builder(inner.pieces() + 64).start(y);
        double[] polynomial = new double[CdfTable.TERMS];
        for (int piece = 0; piece < inner.pieces(); piece++) {
            double end = inner.knot(piece + 1);
            double width = inner.width(piece);
            while (t < end) {
                boolean curved = t >= low && t < high;
                double limit = curved ? Math.min(high, t + longest) : t < low ? low : end;
                double next = Math.min(end, limit);
                inner.restrict(piece, (t - inner.knot(piece)) / width, (next - t) / width, polynomial);
                if (curved) {
                    double growth = Math.expm1(scale.sign() * scale.unit() * (next - t));
                    y += scale.sign() * growth / (scale.unit() * scale.slope(y));
                    bend(polynomial, growth, scale.sign() * scale.unit() * (next - t));
                } else {
                    y += (next - t) / scale.slope(y);
                }
                out.addPiece(y, polynomial);
                t = next;
            }
        }
        return out.build();
    }

    /**
     * Replaces p(s) by the quintic in r that matches it and two derivatives at both ends, where {@code s = log(1 +
     * growth * r) / log}.
     */
    private static void bend(double[] p, double growth, double log) {
        double end = p[1] + p[2] + p[3] + p[4] + p[5];
        double endRise = p[1] + 2 * p[2] + 3 * p[3] + 4 * p[4] + 5 * p[5];
        double endBend = 2 * p[2] + 6 * p[3] + 12 * p[4] + 20 * p[5];
        double first = growth / log;
        double last = first / (1 + growth);
        p[2] = first * first * (p[2] - 0.5 * log * p[1]);
        p[1] *= first;
        double value = end - p[1] - p[2];
        double rise = endRise * last - p[1] - 2 * p[2];
        double curve = last * last * (endBend - log * endRise) - 2 * p[2];
        p[3] = 10 * value - 4 * rise + curve / 2;
        p[4] = -15 * value + 7 * rise - curve;
        p[5] = 6 * value - 3 * rise + curve / 2;
    }
}
