package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.kernel.KernelFunction;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointLikelihoodTest {
    /** Few rows or many, with ties, duplicates and outliers in some. */
    static Sample awkward(SplittableRandom random) {
        int rows = random.nextInt(3) == 0 ? random.nextInt(2, 8) : random.nextInt(8, 700);
        int columns = random.nextInt(1, 6);
        boolean tied = random.nextBoolean();
        double[][] values = new double[rows][];
        for (int row = 0; row < rows; row++) {
            double spread = random.nextInt(200) == 0 ? 30 : 1;
            values[row] = row > 1 && random.nextInt(5) == 0
                    ? values[random.nextInt(row)]
                    : IntStream.rangeClosed(0, columns)
                            .mapToDouble(c -> tied
                                    ? Math.rint(2 * spread * random.nextGaussian())
                                    : spread * random.nextGaussian())
                            .toArray();
        }
        values[0] = Arrays.stream(values[1]).map(value -> value + 1).toArray();
        return Sample.of(
                Arrays.stream(values).map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new),
                Arrays.stream(values).mapToDouble(row -> row[columns]).toArray());
    }

    @Test
    void exactEqualsNaiveAndDeterministicStaysWithinEpsilon() {
        int finite = 0;
        int divergent = 0;
        long pruned = 0;
        for (int seed = 0; seed < 120; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Sample sample = awkward(random);
            int leafSize = new int[] {1, 2, 7, 32, 50, 5000}[seed % 6];
            double epsilon = new double[] {0.01, 0.2, 1, 3}[random.nextInt(4)];
            JointLikelihood naive = JointLikelihood.of(sample, Engine.naive());
            JointLikelihood exact = JointLikelihood.of(sample, Engine.exact().leafSize(leafSize));
            JointLikelihood deterministic =
                    JointLikelihood.of(sample, Engine.deterministic(epsilon).leafSize(leafSize));
            for (int draw = 0; draw < 5; draw++) {
                BandwidthPair pair =
                        new BandwidthPair(Math.exp(random.nextDouble(-1, 4)), Math.exp(random.nextDouble(-1, 4)));
                double expected = naive.evaluate(pair).value();
                JointLikelihood.Evaluation alone = exact.threads(1).evaluate(pair);
                assertThat(alone.value()).as("seed %d, %s", seed, pair).isCloseTo(expected, within(1e-10));
                assertThat(exact.threads(2 + draw).evaluate(pair)).isEqualTo(alone);
                JointLikelihood.Evaluation bounded = deterministic.evaluate(pair);
                assertThat(bounded.value()).as("seed %d, %s", seed, pair).isCloseTo(expected, within(epsilon));
                finite += Double.isFinite(expected) ? 1 : 0;
                divergent += Double.isFinite(expected) ? 0 : 1;
                pruned += Math.abs(bounded.value() - expected) > 1e-6 ? 1 : 0;
            }
        }
        assertThat(List.of(finite, divergent, (int) pruned)).allMatch(count -> count > 50);
    }

    @Test
    void aNeighbourExactlyAtTheKernelsEdgeDoesNotCount() {
        // Both columns have an SD of 1, so the rows are exactly 1 apart.
        Sample sample = Sample.of(new double[] {-1, 0, 1}, new double[] {-1, 0, 1});
        for (Engine engine :
                List.of(Engine.naive(), Engine.exact(), Engine.exact().leafSize(1), Engine.deterministic(1))) {
            JointLikelihood likelihood = JointLikelihood.of(sample, engine);
            assertThat(likelihood.evaluate(new BandwidthPair(5, 1)).value()).isEqualTo(Double.NEGATIVE_INFINITY);
            assertThat(likelihood
                            .evaluate(new BandwidthPair(5, Math.nextUp(1.0)))
                            .value())
                    .isFinite();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-60, 1e25, 1e300})
    void absurdBandwidthsStillAgree(double h) {
        Sample twice = Sample.of(new double[] {1, 1, 2, 2}, new double[] {3, 3, 5, 5});
        double naive = JointLikelihood.of(twice, Engine.naive())
                .evaluate(new BandwidthPair(h, h))
                .value();
        assertThat(naive).isCloseTo(Math.log((h < 1 ? 1 / 3.0 : 1) * 0.75 * 0.75) - 2 * Math.log(h), within(1e-9));
        assertThat(JointLikelihood.of(twice, Engine.exact())
                        .evaluate(new BandwidthPair(h, h))
                        .value())
                .isCloseTo(naive, within(1e-9));
    }

    @Test
    void enginesCountTheirWork() {
        Sample sample = Synthetic.bimodalSine(2000, 0, 1);
        BandwidthPair wide = new BandwidthPair(9, 9);
        assertThat(JointLikelihood.of(sample, Engine.naive()).evaluate(wide).kernelEvaluations())
                .isEqualTo(2000L * 1999);
        assertThat(JointLikelihood.of(sample, Engine.exact()).evaluate(wide).kernelEvaluations())
                .isZero();
        JointLikelihood.Evaluation sampled =
                JointLikelihood.of(sample, Engine.probabilistic(0.15)).evaluate(wide);
        assertThat(List.of(sampled.kernelEvaluations(), sampled.nodePairs(), sampled.prunes()))
                .containsExactly(25L, 1L, 1L);
    }

    @Test
    void probabilisticIsCloseOnAverageRepeatableAndExactAsEpsilonVanishes() {
        Sample geyser = Reference.geyser();
        JointLikelihood exact = JointLikelihood.of(geyser, Engine.exact());
        JointLikelihood sampled = JointLikelihood.of(geyser, Engine.probabilistic(Engine.PROBABILISTIC_EPSILON));
        List<BandwidthPair> finite = exact.draws(200).stream()
                .filter(pair -> Double.isFinite(exact.evaluate(pair).value()))
                .toList();
        assertThat(finite.stream()
                        .mapToDouble(pair -> Math.abs(sampled.evaluate(pair).value()
                                - exact.evaluate(pair).value()))
                        .average()
                        .orElseThrow())
                .isBetween(0.02, 0.06);
        BandwidthPair pair = finite.get(0);
        assertThat(sampled.evaluate(pair))
                .isEqualTo(sampled.evaluate(pair))
                .isNotEqualTo(sampled.seed(2).evaluate(pair));
        assertThat(JointLikelihood.of(geyser, Engine.probabilistic(1e-12))
                        .evaluate(pair)
                        .value())
                .isCloseTo(exact.evaluate(pair).value(), within(1e-10));
    }

    @Test
    void thePapersSearchKeepsItsBestDraw() {
        Sample geyser = Reference.geyser();
        JointLikelihood naive = JointLikelihood.of(geyser, Engine.naive()).seed(5);
        double best = naive.draws(50).stream()
                .mapToDouble(pair -> naive.evaluate(pair).value())
                .max()
                .orElseThrow();
        assertThat(Kcde.paper()
                        .seed(5)
                        .draws(50)
                        .fit(geyser)
                        .summary()
                        .objective()
                        .orElseThrow())
                .isCloseTo(best, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0})
    void thePapersSearchWidensForAnOutlierAndSaysSo(int column) {
        Sample curve = Synthetic.curve(400, 1);
        double marked = column < 0 ? curve.y(0) : curve.x(0)[column];
        Model model = Kcde.paper().fit(Synthetic.mapped(curve, column, value -> value == marked ? 1e5 : value));
        assertThat(model.summary().objective().orElseThrow()).isFinite();
        assertThat(Synthetic.warnings(model)).contains(Warning.Kind.WIDENED_SEARCH, Warning.Kind.OUTLIERS);
    }

    @Test
    void theReferenceRuleHasSilvermansConstants() {
        Sample geyser = Reference.geyser();
        double sd = new DescriptiveStatistics(geyser.y()).getStandardDeviation();
        double unit = sd * Math.pow(299, -0.2);
        RuleEstimator rule = Kcde.rule().kernel(Kernel.EPANECHNIKOV);
        assertThat(rule.fit(geyser).summary().bandwidthY() / unit).isCloseTo(2.345, within(1e-3));
        assertThat(rule.constant(Kernel.GAUSSIAN).fit(geyser).summary().bandwidthY() / unit)
                .isCloseTo(1.059, within(1e-3));
        assertThat(KernelFunction.EPANECHNIKOV.referenceWidth(2, 1)).isCloseTo(2.40, within(5e-3));
        assertThat(KernelFunction.EPANECHNIKOV.referenceWidth(3, 1)).isCloseTo(2.49, within(5e-3));
    }
}
