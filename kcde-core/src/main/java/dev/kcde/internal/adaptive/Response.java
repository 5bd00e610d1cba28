package dev.kcde.internal.adaptive;

import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.mixture.StudentT;

/**
 * What the estimator takes from y as a whole, in scaled units.
 *
 * @param leastWidth the floor under every kernel's SD
 * @param background the broad density that is mixed into every answer
 * @param leastBackground the floor under its share
 */
public record Response(double leastWidth, StudentT background, double leastBackground, Bounds bounds) {
    public double[] values() {
        return new double[] {leastWidth, background.centre(), background.scale(), leastBackground};
    }

    public boolean isPlausible() {
        return leastWidth > 0
                && leastWidth < 1e100
                && background.scale() > 0
                && leastBackground > 0
                && leastBackground < 1;
    }

    public static Response of(double[] values, Bounds bounds) {
        return new Response(values[0], new StudentT(values[1], values[2]), values[3], bounds);
    }
}
