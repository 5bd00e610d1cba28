package dev.kcde.experiments.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.ConditionalDistribution;
import dev.kcde.Kernel;
import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class ProtocolTest {
    /** The published figures have four decimals. */
    private static final double ROUNDING = 0.51e-4;

    private final ScoreGrid grid = ScoreGrid.over(new double[] {-6, 6});

    @Test
    void givesThePublishedFiguresOfALinearModel() throws IOException {
        Path path = DataFolder.locate(null).path().resolve("benchmark");
        Assumptions.assumeTrue(Files.isDirectory(path), "KCDE_DATA_DIR does not hold the published benchmark");
        BenchmarkFolder folder = BenchmarkFolder.open(path);
        Splits splits = folder.splits();
        List<PublishedSet> sets = folder.sets().stream()
                .filter(set -> List.of("Abalone", "Puma8NH").contains(set.name()))
                .toList();

        assertThat(sets).hasSize(2).allSatisfy(set -> {
            Sample all = folder.rows(set);
            List<ScoreGrid.Row> rows = new ArrayList<>();
            for (int repetition = 0; repetition < Published.REPETITIONS; repetition++) {
                rows.addAll(LinearGauss.score(splits.of(set, all, 1_000, repetition)));
            }
            PublishedScore published = folder.scores(set, 1_000).stream()
                    .filter(score -> score.method().equals("LinearGauss-Homo"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Trial.mean(rows, ScoreGrid.Row::crps)).isCloseTo(published.crps(), within(ROUNDING));
            assertThat(Trial.mean(rows, ScoreGrid.Row::cdeLoss)).isCloseTo(published.cdeLoss(), within(ROUNDING));
            assertThat(Trial.mean(rows, ScoreGrid.Row::logLikelihood))
                    .isCloseTo(published.logLikelihood(), within(ROUNDING));
        });
    }

    @Test
    void scoresANormalAsItsFormulasDo() {
        ConditionalDistribution normal =
                ConditionalDistribution.mixture(Kernel.GAUSSIAN, 1, new double[1], new double[] {1});
        double peak = 1 / Math.sqrt(2 * Math.PI);

        ScoreGrid.Row row = grid.score(grid.cellDensities(normal::cdf), 0);

        assertThat(row.crps()).isCloseTo(2 * peak - 1 / Math.sqrt(Math.PI), within(1e-3));
        assertThat(row.logLikelihood()).isCloseTo(Math.log(peak), within(1e-3));
        assertThat(row.cdeLoss()).isCloseTo(peak / Math.sqrt(2) - 2 * peak, within(1e-3));
        assertThat(grid.score(grid.cellDensities(normal::cdf), 7).logLikelihood())
                .isEqualTo(Math.log(1e-10));
    }

    @Test
    void keepsAPointMassThatLiesBetweenTheGridsPoints() {
        double[] density = grid.cellDensities(y -> y >= 1 ? 1 : 0);

        assertThat(Arrays.stream(density).sum() * grid.step()).isCloseTo(1, within(1e-12));
        assertThat(grid.score(density, 1).crps()).isLessThan(grid.step());
    }

    @Test
    void scalesTestRowsByTheTrainingRows() {
        Split split = Split.standardised(
                Sample.of(new double[][] {{1, 7}, {5, 7}}, new double[] {10, 20}),
                Sample.of(new double[][] {{9, 8}}, new double[] {30}));

        assertThat(split.test().x(0)).containsExactly(3, 1);
        assertThat(split.test().y(0)).isEqualTo(30);
    }
}
