package dev.kcde.internal.mixture;

/** Quantiles of the exact CDF, started from the table's. */
public final class Quantiles {
    private Quantiles() {}

    public static double of(Density density, CdfTable table, double p) {
        if (p == 0 || p == 1) {
            return p == 0 ? density.lowest() : density.highest();
        }
        int piece = table.pieceOfMass(p);
        double t = table.solve(piece, p);
        double y = table.y(piece, t);
        double slope = table.density(piece, t);
        double width = table.width(piece);
        double step = step(density, p, y, slope);
        for (int again = 0; again < 3 && Math.abs(step) >= 1e-4 * width && Math.abs(step) < 0.03 * width; again++) {
            y -= step;
            step = step(density, p, y, slope);
        }
        double quantile = Math.abs(step) < 1e-4 * width ? y - step : bisect(density, p, y, width);
        return Math.max(density.lowest(), Math.min(density.highest(), quantile));
    }

    private static double step(Density density, double p, double y, double slope) {
        double excess = density.cdf(y) - p;
        return excess == 0 ? 0 : excess / slope;
    }

    /** For far tails and gaps, where the density is too small for a Newton step. */
    static double bisect(Density density, double p, double guess, double width) {
        // A width that has rounded to 0 would never grow by doubling.
        double firstStep = width > 0 ? width : Math.ulp(guess);
        double low = guess;
        double high = guess;
        for (double step = firstStep; density.cdf(low) >= p && step < Double.MAX_VALUE / 4; step *= 2) {
            low -= step;
        }
        // The summed CDF can stop a rounding error short of 1.
        double reachable = Math.min(p, density.cdf(Double.MAX_VALUE / 4));
        for (double step = firstStep; density.cdf(high) < reachable && step < Double.MAX_VALUE / 4; step *= 2) {
            high += step;
        }
        for (int halving = 0; halving < 200 && high - low > 1e-11 * firstStep + 2 * Math.ulp(high); halving++) {
            double middle = 0.5 * (low + high);
            if (density.cdf(middle) < reachable) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
