package dev.kcde.internal.learn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.io.FieldReader;
import dev.kcde.internal.run.Workers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkTrainerTest {
    private static final int ROWS = 1200;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] x = column(row -> random.nextDouble(-2, 2));
    private final double[] idle = column(row -> random.nextGaussian());
    private final double[] level = column(row -> random.nextInt(3));

    private static double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }

    private Rows rows(IntToDoubleFunction y) {
        return new Rows(new double[][] {x, idle, level}, new boolean[] {false, false, true}, column(y), null);
    }

    /** Every fifth row is held out, in one of this many folds. */
    private static int[] folds(int count) {
        return IntStream.range(0, ROWS)
                .map(row -> row % 5 == 0 ? row / 5 % count : -1)
                .toArray();
    }

    private static NetworkFit fit(Head head, double effort, Rows rows, int folds, int threads) {
        return new NetworkTrainer(head, effort).fit(rows, folds(folds), 7, new Workers(threads), done -> {});
    }

    private static double[] at(NetworkFit fit, double x, int level) {
        return fit.model().predict(new double[] {x, 0, level});
    }

    @Test
    void findsASmoothMeanAndPutsANewLevelAmongTheOthers() {
        Rows rows = rows(row -> Math.sin(2 * x[row]) + 0.5 * (level[row] - 1) + 0.05 * random.nextGaussian());
        NetworkFit fit = fit(new MeanHead(), 0.4, rows, 2, 2);
        for (double query = -1.5; query < 2; query += 0.5) {
            assertThat(at(fit, query, 2)[0]).isCloseTo(Math.sin(2 * query) + 0.5, within(0.05));
            assertThat(at(fit, query, -1)[0]).isCloseTo(Math.sin(2 * query), within(0.25));
        }
    }

    @Test
    void findsTheChancesOfClassesUnderWeights() {
        // Classes 0 and 1 are as common as each other, but class 1's rows weigh three times as much.
        Rows rows = rows(row -> x[row] > 1 ? 2 : row % 2);
        NetworkFit fit = fit(new ClassHead(4), 0.3, rows.withWeights(column(row -> row % 2 == 1 ? 3 : 1)), 1, 2);
        assertThat(at(fit, -0.5, 1)).containsExactly(new double[] {0.25, 0.75, 0, 0}, within(0.1));
        assertThat(at(fit, 1.7, 1)).containsExactly(new double[] {0, 0, 1, 0}, within(0.03));
    }

    private static double bell(double y, double centre, double width) {
        return Math.exp(-0.5 * Math.pow((y - centre) / width, 2)) / width;
    }

    @Test
    void findsTwoModesDespiteAStrayRow() {
        Rows rows = rows(row -> (random.nextDouble() < 0.3 ? -x[row] : x[row]) + 0.2 * random.nextGaussian());
        rows.y()[1] = 1e60;
        NetworkFit fit = fit(new MixtureHead(4, 0.01), 0.3, rows, 1, 2);
        double shortfall = 0;
        for (int row = 0; row < ROWS; row += 5) {
            double y = rows.y()[row];
            double[] answer = fit.outOfFold()[row];
            double density = IntStream.range(0, 8)
                    .mapToDouble(k -> answer[k] * bell(y, answer[8 + k], answer[16 + k]))
                    .sum();
            shortfall += Math.log((0.3 * bell(y, -x[row], 0.2) + 0.7 * bell(y, x[row], 0.2)) / density) / (ROWS / 5.0);
        }
        assertThat(shortfall).isBetween(-0.02, 0.06);
    }

    @Test
    void heldOutRowsAreNotTrainedOn() {
        NetworkFit fit = fit(new MeanHead(), 0.1, rows(row -> row % 5 == 0 && x[row] > 0 ? 3 : 0), 1, 2);
        assertThat(at(fit, 1, 0)[0]).isCloseTo(0, within(0.01));
    }

    @Test
    void answersAreTheSameOnAnyThreadsAndOutOfFoldAndAreSoundFarOut() {
        Rows rows = rows(row -> x[row] + random.nextGaussian());
        Head head = new MixtureHead(3, 0.05);
        assertThat(fit(head, 0.02, rows, 3, 1).outOfFold())
                .isDeepEqualTo(fit(head, 0.02, rows, 3, 7).outOfFold());
        NetworkFit fit = fit(head, 0.02, rows, 1, 2);
        assertThat(fit.outOfFold()[1]).isEmpty();
        assertThat(fit.outOfFold()[ROWS - 5]).isEqualTo(fit.model().predict(rows.row(ROWS - 5)));
        for (double far : new double[] {-1e300, 1e30, Double.POSITIVE_INFINITY}) {
            double[] answer = fit.model().predict(new double[] {far, -far, 99});
            assertThat(Arrays.stream(answer, 0, 6).sum()).isCloseTo(1, within(1e-14));
            assertThat(Arrays.stream(answer, 6, 12)).allMatch(centre -> Math.abs(centre) < 50);
            assertThat(Arrays.stream(answer, 12, 18)).allMatch(width -> width >= 0.05 && Double.isFinite(width));
        }
    }

    private static NetworkModel reread(NetworkModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PartWriter out = new PartWriter(bytes, 2);
        out.part(model);
        out.finish();
        return new PartReader(new ByteArrayInputStream(bytes.toByteArray()), 2, List.of(NetworkModel.CODEC))
                .part(NetworkModel.class);
    }

    @Test
    void aSavedModelAnswersToTheBit() throws IOException {
        for (Head head : GradientTest.heads()) {
            NetworkModel model = fit(head, 0.01, rows(row -> level[row]), 2, 2).model();
            assertThat(reread(model).predict(new double[] {0.3, -1, 2}))
                    .isEqualTo(model.predict(new double[] {0.3, -1, 2}));
        }
    }

    @Test
    void layersThatDoNotFitAreRefused() {
        Network network =
                new Network(new float[1][0], new float[][] {new float[8 * 32]}, new float[][] {new float[32]});
        NetworkModel model =
                new NetworkModel(new MeanHead(), new Inputs(new int[1], new float[1][0]), List.of(network));
        assertThatThrownBy(() -> reread(model))
                .isInstanceOf(FieldReader.Refusal.class)
                .hasMessageContaining("do not fit");
    }

    @Test
    void stopsWhenInterrupted() {
        NetworkTrainer trainer = new NetworkTrainer(new MeanHead(), 0.1);
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> trainer.fit(rows(row -> 0), folds(2), 1, new Workers(1), done -> caller.interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
