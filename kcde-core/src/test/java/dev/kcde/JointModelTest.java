package dev.kcde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.distribution.Lattice;
import dev.kcde.internal.distribution.PointMasses;
import dev.kcde.internal.joint.Chain;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Density;
import dev.kcde.internal.stage.Answer;
import dev.kcde.internal.stage.Stage;
import dev.kcde.score.CrossValidation;
import dev.kcde.score.JointScores;
import dev.kcde.score.Scoring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointModelTest {
    private static final JointSample BIRTHS =
            JointSample.of(Reference.birthwt("lwt", "age", "smoke").build(), List.of("lwt", "bwt"));

    /** A link that is a formula of the responses before it. */
    private record Known(Function<double[], Distribution> formula) implements Stage {
        @Override
        public Answer given(double[] x) {
            return new Answer(formula.apply(x), true, false);
        }

        @Override
        public Codec codec() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write(PartWriter out) {
            throw new UnsupportedOperationException();
        }
    }

    private static JointDistribution chain(Known... links) {
        Chain chain = new Chain(List.of(links), new double[0]);
        return new JointDistribution(chain, chain, false);
    }

    private static Density normal(double mean, double sd) {
        return KernelFunction.GAUSSIAN.sum(sd, new double[] {mean}, new double[] {1}, 1);
    }

    /** The last response, times a slope, plus normal noise. */
    private static Known line(double slope, double sd) {
        return new Known(y -> Distribution.continuous(normal(y.length == 0 ? 0 : slope * y[y.length - 1], sd)));
    }

    @Test
    void fixedGivesWhatNpGivesAndSoDoesItsFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("joint.kcde");
        Kcde.fixed()
                .jointBandwidths(new double[] {12, 250}, 4, 0.4)
                .fitJoint(BIRTHS)
                .save(file);
        JointModel model = JointModel.load(file);
        for (Reference.Row np : Reference.rows("birthwt_np_joint")) {
            JointDistribution f = model.given(BIRTHS.x((int) np.number("row")));
            double[] y = BIRTHS.y((int) np.number("row"));
            assertThat(f.density(y)).isCloseTo(np.number("joint"), withinPercentage(1e-8));
            assertThat(f.marginal(1).density(y[1])).isCloseTo(np.number("bwt"), withinPercentage(1e-8));
            assertThat(f.conditional(0, Double.NaN, y[1]).density(y[0]))
                    .isCloseTo(np.number("lwt_given_bwt"), withinPercentage(1e-8));
        }
        assertThatThrownBy(() -> Model.load(file)).hasMessageContaining("several responses, [lwt, bwt]");
    }

    @Test
    void theSearchEndsAtAPeakOfTheJointLikelihood() {
        JointModel model = Kcde.fixed().fitJoint(BIRTHS);
        FitSummary first = model.chain().get(0).summary();
        double[] best = {
            first.bandwidthY(),
            model.chain().get(1).summary().bandwidthY(),
            first.bandwidthX().get("age"),
            first.bandwidthX().get("smoke")
        };
        assertThat(model.leaveOneOut().value()).isCloseTo(first.objective().orElseThrow(), within(1e-6));
        for (int k = 0; k < 3; k++) {
            for (double step : new double[] {0.9, 1.1}) {
                double[] moved = best.clone();
                moved[k] *= step;
                assertThat(Kcde.fixed()
                                .jointBandwidths(Arrays.copyOf(moved, 2), moved[2], moved[3])
                                .fitJoint(BIRTHS)
                                .leaveOneOut()
                                .value())
                        .isLessThan(model.leaveOneOut().value() + 1e-7);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, -0.9, 0.995})
    void aChainOfNormalsHasNormalMarginalsAndConditionals(double correlation) {
        double sd = Math.sqrt(1 - correlation * correlation);
        JointDistribution f = chain(line(0, 1), line(correlation, sd), line(0.6, 0.8));
        ConditionalDistribution second = f.marginal(1);
        ConditionalDistribution third = f.marginal(2);
        ConditionalDistribution first = f.conditional(0, Double.NaN, 1.5, 0);
        for (double t = -2; t <= 2; t += 0.37) {
            assertThat(second.density(t)).isCloseTo(Synthetic.normal(t), within(0.002));
            assertThat(third.density(t)).isCloseTo(Synthetic.normal(t), within(0.01));
            assertThat(sd * first.density(1.5 * correlation + t * sd)).isCloseTo(Synthetic.normal(t), within(0.001));
        }
        assertThat(second.quantile(0.975)).isCloseTo(1.96, within(0.005));
        assertThat(first.variance()).isCloseTo(sd * sd, withinPercentage(0.5));
    }

    @Test
    void massesAndGapsBetweenModesCarryThroughTheChain() {
        Density twoModes = KernelFunction.GAUSSIAN.sum(0.3, new double[] {3, 9}, new double[] {0.4, 0.6}, 2);
        JointDistribution zeros = chain(
                new Known(y -> Distribution.mixed(new PointMasses(new double[] {0}, new double[] {0.3}), twoModes)),
                line(1, 0.4));
        assertThat(zeros.marginal(1).cdf(6)).isCloseTo(0.3 + 0.7 * 0.4, within(0.003));
        double atZero = 0.3 * normal(0, 0.4).at(1.3);
        assertThat(zeros.conditional(0, 0, 1.3).mass(0))
                .isCloseTo(atZero / (atZero + 0.7 * 0.4 * normal(3, 0.5).at(1.3)), within(1e-3));

        Lattice whole = new Lattice(0, 1, 0, Double.POSITIVE_INFINITY);
        JointDistribution counts = chain(
                new Known(y -> Distribution.discrete(PointMasses.NONE, whole, normal(2, 1))),
                new Known(y -> Distribution.discrete(PointMasses.NONE, whole, normal(y[0], 1))));
        double three = Stream.iterate(0, a -> a < 12, a -> a + 1)
                .mapToDouble(a -> counts.density(a, 3))
                .sum();
        assertThat(counts.marginal(1).mass(3)).isCloseTo(three, within(1e-5));
        assertThat(counts.conditional(0, 0, 3).mass(2)).isCloseTo(counts.density(2, 3) / three, within(1e-5));
        assertThatThrownBy(() -> counts.conditional(0, 0, -4)).hasMessageContaining("no probability");
    }

    @Test
    void theEnergyScoreOfARoundNormalAtItsCentreIsItsFormula() {
        assertThat(chain(line(0, 1), line(0, 1)).energyScore(new double[2], 1500, new SplittableRandom(1)))
                .isCloseTo(Math.sqrt(Math.PI / 2) - Math.sqrt(Math.PI) / 2, within(0.025));
    }

    @Test
    void scoresMatchResponsesByNameAndFoldsAreUnseen() {
        Estimator estimator = Kcde.fixed().jointBandwidths(new double[] {15, 300}, 5, 0.5);
        JointSample few = BIRTHS.select(0, 20, 40, 60, 80, 100, 120, 140);
        JointSample swapped = JointSample.of(
                        Reference.birthwt("lwt", "age", "smoke").build(), List.of("bwt", "lwt"))
                .select(0, 20, 40, 60, 80, 100, 120, 140);
        JointModel model = estimator.fitJoint(few);
        JointScores scores = JointScores.of(model, swapped, Scoring.defaults());
        assertThat(scores.energy())
                .isEqualTo(JointScores.of(model, few, Scoring.defaults()).energy());
        assertThat(scores.marginals().get("bwt").areTrainingRows()).isTrue();
        assertThat(CrossValidation.of(8, 1)
                        .fitJoint(estimator, few)
                        .scores(Scoring.defaults())
                        .logLikelihood()
                        .value())
                .isCloseTo(model.leaveOneOut().value(), within(1e-9));
    }

    @Test
    void responsesThatHaveNoJointDensityAreRefused() {
        Sample curve = Synthetic.curve(30, 1);
        Sample twice = Synthetic.changed(curve, (c, values) -> c == 1 ? curve.y() : values)
                .build();
        for (Estimator estimator : List.of(Kcde.auto(), Kcde.fixed())) {
            assertThatThrownBy(() -> estimator.fitJoint(JointSample.of(twice, List.of("y", "x2"))))
                    .hasMessageContaining("'x2' is identical to, or a linear function of, 'y'");
        }
        assertThatThrownBy(() -> JointSample.of(curve, List.of("y", "y"))).hasMessageContaining("named twice");
        assertThatThrownBy(() -> JointSample.of(Reference.birthwt(), List.of("smoke", "bwt")))
                .hasMessageContaining("'smoke' has levels");
    }
}
