package dev.kcde.experiments.check;

import dev.kcde.Sample;
import java.util.List;

/**
 * A synthetic row, with what is true of it for someone who knows only its x.
 *
 * @param unit its subject, place or day
 * @param logDensity the true one at y; at a point mass, the log of that mass
 * @param zeroChance the true probability that y is exactly 0
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
record Draw(int unit, double[] x, double y, double logDensity, double zeroChance) {
    static Draw normal(int unit, double[] x, double y, double mean, double variance) {
        return new Draw(unit, x, y, logNormal(y, mean, variance), 0);
    }

    static double logNormal(double value, double mean, double variance) {
        return -0.5 * ((value - mean) * (value - mean) / variance + StrictMath.log(2 * Math.PI * variance));
    }

    /** Starts a sample of these rows, in which NaN is a gap. */
    static Sample.Builder sample(List<Draw> rows) {
        Sample.Builder builder = Sample.builderWithGaps()
                .y("y", rows.stream().mapToDouble(Draw::y).toArray());
        for (int c = 0; c < rows.get(0).x().length; c++) {
            int column = c;
            builder.numeric(
                    "x" + (c + 1),
                    rows.stream().mapToDouble(row -> row.x()[column]).toArray());
        }
        return builder;
    }
}
