package dev.kcde.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Estimate;
import dev.kcde.Interval;
import dev.kcde.Kcde;
import dev.kcde.Sample;
import dev.kcde.score.CrossValidation;
import dev.kcde.score.OutOfFold;
import dev.kcde.score.Scoring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationReportTest {
    @Test
    void thePageIsWholeAndUsersTextStaysText(@TempDir Path folder) throws IOException {
        double[] x = new SplittableRandom(1).doubles(90).toArray();
        Sample sample = Sample.builder()
                .numeric("<i>&", x)
                .y("</title><u>", new SplittableRandom(2).doubles(90).toArray())
                .build();
        OutOfFold models = CrossValidation.of(3, 1).fit(Kcde.fixed().bandwidths(0.01, 0.005), sample);
        Path file = folder.resolve("report.html");
        ValidationReport.of(models, sample, models.scores(Scoring.defaults()))
                .warning("<em>odd", "<em>mend")
                .note("<em>read")
                .save(file);
        String page = Files.readString(file);
        assertThat(page)
                .contains(
                        "&lt;i&gt;&amp;",
                        "&lt;/title&gt;&lt;u&gt;",
                        "&lt;em&gt;odd",
                        "&lt;em&gt;mend",
                        "&lt;em&gt;read")
                .contains("worse than ignoring x", "too narrow", "3 folds of random rows")
                .doesNotContain("<i>", "<u>", "<em>", "<script", "href=");
        assertThat(page.split("src=\"", -1)).hasSize(4);
        assertThat(page.split("src=\"data:", -1)).hasSize(4);
    }

    @Test
    void ignoringXScoresAsItsDefinitionSays() {
        SplittableRandom random = new SplittableRandom(3);
        double[] y = random.doubles(40).map(u -> 1e6 + Math.floor(20 * u * u)).toArray();
        double[] weights = random.doubles(40).toArray();
        double total = Arrays.stream(weights).sum();
        Marginal marginal = new Marginal(y, weights, Set.of(), 1);
        for (double observed : new double[] {0, y[0], 1e6 + 3.5, 2e6}) {
            double expected = 0;
            for (int i = 0; i < y.length; i++) {
                expected += weights[i] / total * Math.abs(y[i] - observed);
                for (int j = 0; j < y.length; j++) {
                    expected -= weights[i] * weights[j] / (2 * total * total) * Math.abs(y[i] - y[j]);
                }
            }
            assertThat(marginal.crps(observed)).isCloseTo(expected, within(1e-7));
        }
        Marginal few = new Marginal(new double[] {0, 5, 6, 7, 20}, new double[] {1, 1, 1, 1, 1}, Set.of(), 0);
        assertThat(few.narrowestInterval(0.6)).isEqualTo(new Interval(5, 7));
    }

    @Test
    void ignoringXHasNearlyTheTrueLogLikelihood() {
        // Half zeros and half exponential: the entropy is log 2 + 1/2.
        double[] y = new SplittableRandom(4)
                .doubles(40_000)
                .map(u -> u < 0.5 ? 0 : -Math.log(2 - 2 * u))
                .toArray();
        double[] weights = new double[4000];
        Arrays.fill(weights, 1);
        Marginal marginal = new Marginal(Arrays.copyOf(y, weights.length), weights, Set.of(0.0), 0);
        assertThat(IntStream.range(weights.length, y.length)
                        .mapToDouble(i -> marginal.logDensity(y[i]))
                        .average()
                        .orElseThrow())
                .isCloseTo(-Math.log(2) - 0.5, within(0.03));
    }

    @Test
    void coverageIsFaultedOnlyBeyondChance() {
        assertThat(Caution.excess(new Estimate(1, 0, 30), 0.95)).isZero();
        assertThat(Caution.excess(new Estimate(0.9, 0.04, 1000), 0.95)).isZero();
        assertThat(Caution.excess(new Estimate(0.9, 0.01, 1000), 0.95)).isNegative();
    }

    @Test
    void figuresShowNoMoreThanIsKnown() {
        assertThat(ScoreLine.rounded(-12_345.678, 234)).isEqualTo("−12,350");
        assertThat(ScoreLine.rounded(0.2, 0.0123)).isEqualTo("0.200");
    }
}
