package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kcde.BandwidthPair;
import dev.kcde.Engine;
import dev.kcde.JointLikelihood;
import dev.kcde.Sample;
import dev.kcde.datasets.DataFolder;
import dev.kcde.datasets.Dataset;
import dev.kcde.datasets.Generator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search for the optimum must do as well as a fine grid, on every data set of the replay. */
class OptimumTest {
    private static final int ROWS = 200;

    @ParameterizedTest
    @EnumSource(Generator.class)
    void onGeneratedRows(Generator generator) {
        for (int seed = 1; seed <= 2; seed++) {
            compareWithGrid(generator.sample(ROWS, seed));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GEYSER", "SDSS_POSITIONS", "CENSUS", "SDSS_REDSHIFT"})
    void onRealRows(Dataset dataset) {
        DataFolder folder = DataFolder.locate(null);
        assumeTrue(folder.has(dataset), dataset.id() + " has not been downloaded");
        compareWithGrid(folder.load(dataset).shuffled(1).slice(0, ROWS));
    }

    private static void compareWithGrid(Sample sample) {
        JointLikelihood likelihood = JointLikelihood.of(sample, Engine.exact()).threads(1);
        double best = Double.NEGATIVE_INFINITY;
        for (double h1 = 0.01; h1 < 12; h1 *= 1.1) {
            for (double h2 = 0.05; h2 < 20; h2 *= 1.1) {
                best = Math.max(
                        best, likelihood.evaluate(new BandwidthPair(h1, h2)).value());
            }
        }
        assertThat(best).isFinite();
        assertThat(likelihood.evaluate(likelihood.optimum()).value()).isGreaterThan(best - 0.002);
    }
}
