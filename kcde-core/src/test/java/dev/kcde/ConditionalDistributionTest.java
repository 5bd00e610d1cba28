package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Closed forms, and the edges that random mixtures seldom reach. */
class ConditionalDistributionTest {
    private static ConditionalDistribution gaussians(double width, double[] centres, double... weights) {
        return ConditionalDistribution.mixture(Kernel.GAUSSIAN, width, centres, weights);
    }

    @Test
    void oneGaussianIsTheNormalDistribution() {
        ConditionalDistribution f = gaussians(2, new double[] {3}, 1);
        NormalDistribution normal = new NormalDistribution(3, 2);
        for (double y = -70; y < 20; y += 0.37) {
            double t = (y - 3) / 2;
            assertThat(f.cdf(y)).isCloseTo(normal.cumulativeProbability(y), withinPercentage(1e-9));
            double crps = 2
                    * (t * (2 * normal.cumulativeProbability(y) - 1)
                            + 2 * Synthetic.normal(t)
                            - 1 / Math.sqrt(Math.PI));
            assertThat(f.crps(y)).isCloseTo(crps, within(1e-6));
        }
        assertThat(f.logDensity(2003)).isCloseTo(normal.logDensity(2003), within(1e-6));
        assertThat(f.quantile(1e-100)).isCloseTo(3 - 2 * 21.273453560965, within(1e-8));
        assertThat(f.integratedSquaredDensity()).isCloseTo(1 / (4 * Math.sqrt(Math.PI)), within(1e-7));
        assertThat(f.narrowestInterval(0.95).upper()).isCloseTo(3 + 2 * 1.959963984540054, within(1e-4));
        assertThat(f.expectation(Math::exp)).isCloseTo(Math.exp(3 + 2), withinPercentage(1e-2));
    }

    @Test
    void modesNeedTheirProminence() {
        ConditionalDistribution f = gaussians(1, new double[] {0, 10, 20}, 1, 0.04, 0.5);
        assertThat(f.modes()).hasSize(2);
        assertThat(f.modes(0.03)).hasSize(3);
        assertThat(f.modes(0.6))
                .singleElement()
                .satisfies(mode -> assertThat(mode).isCloseTo(0, within(1e-4)));
        assertThat(gaussians(1, new double[] {0, 1.9}, 1, 1).modes(0)).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void kernelsABillionWidthsApartCostNothingAndStayApart(Kernel kernel) {
        ConditionalDistribution f =
                ConditionalDistribution.mixture(kernel, 1, new double[] {0, 1e9}, new double[] {3, 1});
        assertThat(f.quantile(0.375)).isCloseTo(0, within(1e-9));
        assertThat(f.quantile(0.875)).isCloseTo(1e9, within(1e-6));
        assertThat(f.narrowestInterval(0.7).width()).isLessThan(4);
        assertThat(f.highestDensityRegion(0.99).intervals()).hasSize(2);
        assertThat(f.crps(0)).isCloseTo(1e9 / 16, within(1.0));
    }

    @Test
    void quantilesZeroAndOneAreTheEndsOfTheSupport() {
        ConditionalDistribution f = ConditionalDistribution.mixture(
                Kernel.EPANECHNIKOV, 0.5, new double[] {1, 4, 9}, new double[] {1, 1, 0});
        assertThat(f.narrowestInterval(1)).isEqualTo(new Interval(0.5, 4.5));
        assertThat(f.highestDensityRegion(1).intervals())
                .containsExactly(new Interval(0.5, 1.5), new Interval(3.5, 4.5));
        assertThat(gaussians(1, new double[] {0}, 1).quantile(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void badArgumentsAreNamed() {
        ConditionalDistribution f = gaussians(1, new double[] {0}, 1);
        assertThatThrownBy(() -> f.density(Double.NaN)).hasMessage("y is NaN");
        assertThatThrownBy(() -> f.quantile(95)).hasMessageContaining("from 0 to 1, but is 95");
        assertThatThrownBy(() -> f.narrowestInterval(Double.NaN)).hasMessageContaining("level");
        assertThatThrownBy(() -> gaussians(0, new double[] {0}, 1)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> gaussians(1e-20, new double[] {1}, 1)).hasMessageContaining("cannot be computed with");
    }
}
