package dev.kcde.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PuncturedTest {
    private static final double END = Double.POSITIVE_INFINITY;
    private static final TDistribution T = new TDistribution(null, 4);

    /** The last two keep under 1e-15 of the mass, which a difference from the wrong tail would lose. */
    static List<double[]> stretches() {
        return List.of(
                new double[] {-3, END},
                new double[] {-END, -2, -1, 0.5, 2, END},
                new double[] {-4e4, -3e4, -2e4, -1e4},
                new double[] {1e4, 2e4, 3e4, END});
    }

    private static double below(double y) {
        return Double.isInfinite(y) ? (y > 0 ? 1 : 0) : T.cumulativeProbability(y);
    }

    private static double kept(double[] ends, double from, double to) {
        double sum = 0;
        for (int k = 0; k < ends.length; k += 2) {
            double a = Math.max(from, ends[k]);
            double b = Math.min(to, ends[k + 1]);
            if (a < b) {
                sum += a > 0 ? below(-a) - below(-b) : below(b) - below(a);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @MethodSource("stretches")
    void bothTailsKeepTheirDigits(double[] ends) {
        Punctured density = new Punctured(new StudentT(0, 1), ends);
        double total = kept(ends, -END, END);
        for (double y : new double[] {-1e6, -3.5e4, -2.5e4, -1.5e4, -2.5, -0.5, 0.2, 1, 3, 1.5e4, 3.5e4, 1e6}) {
            assertThat(density.cdf(y)).isCloseTo(kept(ends, -END, y) / total, withinPercentage(1e-7));
            assertThat(density.survival(y)).isCloseTo(kept(ends, y, END) / total, withinPercentage(1e-7));
        }
    }
}
