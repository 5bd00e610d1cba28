package dev.kcde.internal.auto;

import dev.kcde.internal.mixture.Blend;
import dev.kcde.internal.mixture.Density;
import java.util.Arrays;

/**
 * An answer before y's {@link Support} is applied.
 *
 * @param chances of each of the support's values, and last of any other
 * @param body the density from which any other comes
 */
@SuppressWarnings("ArrayRecordComponent")
public record Forecast(double[] chances, Density body) {
    /** The mixture in which the other forecast has the given share. */
    Forecast mixedWith(Forecast other, double share) {
        double[] mixed = new double[chances.length];
        Arrays.setAll(mixed, k -> (1 - share) * chances[k] + share * other.chances[k]);
        double otherBody = share * other.chances[mixed.length - 1] / mixed[mixed.length - 1];
        return new Forecast(
                mixed, new Blend(new Density[] {body, other.body}, new double[] {1 - otherBody, otherBody}));
    }
}
