package dev.kcde.experiments.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.Kcde;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Peer;
import dev.kcde.score.Scores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class ForestTest {
    /** With two values of x, every tree has the same two leaves, so the core can score the very same mixtures. */
    @Test
    void scoresAsTheCoreDoes() throws IOException {
        Peer forest = TunedForest.find(Path.of("..", "scripts"));
        Assumptions.assumeTrue(forest.isPresent(), forest.absence());
        Random random = new Random(1);
        double[] x = IntStream.range(0, 1_200).mapToDouble(row -> row % 2).toArray();
        Sample all = Sample.of(
                x,
                Arrays.stream(x).map(step -> 5 * step + random.nextGaussian()).toArray());

        Score score = new TunedForest(forest, 1, 1)
                .score(List.of(new SampleSplit("step", 1, all.slice(0, 600), all.slice(600, 1_200))))
                .get(0);

        Sample train = all.slice(0, 600);
        double width = Double.parseDouble(score.settings().replaceAll(".*width | SD", ""))
                * Math.sqrt(StatUtils.populationVariance(train.y()));
        Scores expected = Scores.of(Kcde.fixed().bandwidths(width, 0.01).fit(train), all.slice(600, 1_200));
        // The forest's broad normal, 0.2% of the mass, accounts for the differences.
        assertThat(score.logLikelihood()).isCloseTo(expected.logLikelihood().value(), within(0.005));
        assertThat(score.crps()).isCloseTo(expected.crps().value(), within(0.002));
        assertThat(score.coverage()).isCloseTo(expected.coverage().value(), within(0.01));
        assertThat(score.intervalWidth()).isCloseTo(expected.intervalWidth().value(), within(0.05));
    }
}
