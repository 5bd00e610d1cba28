package dev.kcde.internal.learn.boost;

import static dev.kcde.internal.learn.bins.TreeTables.draw;
import static dev.kcde.internal.learn.bins.TreeTables.folds;
import static dev.kcde.internal.learn.bins.TreeTables.renumbered;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class BoostingTest {
    private static final Workers ONE = new Workers(1);
    private static final int SIZE = 600;
    private static final BoostSettings QUICK = BoostSettings.standard(SIZE).withEffort(0.3);

    private static double curve(double[] x) {
        return Math.sin(4 * x[0]) + 2 * x[0] * x[1];
    }

    private static Rows curved(int size, int... levels) {
        return draw(size, levels, 1, (x, random) -> curve(x) + 0.1 * random.nextGaussian());
    }

    private static Boosting fit(Rows rows) {
        return Boosting.squared(rows, folds(rows.size(), 3), QUICK, 1, ONE);
    }

    private static double error(BoostedTrees model, ToDoubleFunction<double[]> truth, int... levels) {
        Rows fresh = draw(500, levels, 2, (x, random) -> Math.abs(model.predict(x) - truth.applyAsDouble(x)));
        return Arrays.stream(fresh.y()).average().orElseThrow();
    }

    @Test
    void learnsACurveAndSaysWhichColumnsMatter() {
        Boosting fit = fit(curved(SIZE, 0, 0, 0));
        assertTrue(error(fit.model(), BoostingTest::curve, 0, 0, 0) < 0.06);
        assertEquals(1, Arrays.stream(fit.gains()).sum(), 1e-12);
        assertTrue(fit.gains()[2] < 0.05);
    }

    @Test
    void oneStumpGivesTheWeightedMeansOfItsSides() {
        double[] x = new double[40];
        double[] y = new double[40];
        double[] weights = new double[40];
        int[] fold = new int[40];
        Arrays.setAll(x, row -> row % 2);
        Arrays.setAll(y, row -> 10 * (row % 2) + row / 2 % 2);
        Arrays.setAll(weights, row -> 1 + 2 * (row / 2 % 2));
        Arrays.setAll(fold, row -> row < 20 ? 0 : -1);
        Rows rows = new Rows(new double[][] {x}, new boolean[1], y, weights);
        BoostedTrees model = Boosting.squared(rows, fold, new BoostSettings(1, 1, 1, 1e-9, 8, 40), 1, ONE)
                .model();
        assertEquals(0.75, model.predict(new double[] {0}), 1e-5);
        assertEquals(10.75, model.predict(new double[] {1}), 1e-5);
    }

    @Test
    void aLargeTableGivesTheSameBitsOnAnyThreadsAndItsModelRepeatsTheHeldOutScores() {
        Rows rows = curved(20_001, 0, 0, 0, 0, 0, 0, 0, 900);
        int[] fold = new int[rows.size()];
        Arrays.setAll(fold, row -> row % 10 == 0 ? 0 : -1);
        BoostSettings settings = new BoostSettings(11, 0.3, 8, 3, 16, 20_000);
        Boosting fit = Boosting.squared(rows, fold, settings, 1, ONE);
        assertArrayEquals(
                fit.outOfFold(),
                Boosting.squared(rows, fold, settings, 1, new Workers(3)).outOfFold());
        assertEquals(11, fit.model().rounds());
        for (int row = 0; row < 2_000; row++) {
            assertEquals(fold[row] < 0 ? Double.NaN : fit.model().predict(rows.row(row)), fit.outOfFold()[row], 1e-5);
        }
    }

    @Test
    void keepsNoTreesWhenXTellsNothing() {
        for (int seed = 0; seed < 5; seed++) {
            Rows rows = draw(SIZE, new int[] {0, 0, 200}, seed, (x, random) -> random.nextGaussian());
            assertEquals(0, fit(rows).model().rounds());
        }
        assertEquals(7, fit(draw(9, new int[] {0}, 1, (x, random) -> 7)).model().predict(new double[1]));
        assertEquals(
                0,
                fit(draw(9, new int[0], 1, (x, random) -> random.nextDouble()))
                        .model()
                        .rounds());
    }

    @Test
    void wildTargetsAndAnIdColumnDoLittleHarm() {
        Rows rows = curved(SIZE, 0, 0, 300);
        rows.y()[3] = 1e300;
        rows.y()[4] = -1e9;
        assertTrue(error(fit(rows).model(), BoostingTest::curve, 0, 0, 300) < 0.09);
    }

    @Test
    void learnsARareGroupThatLiesFarFromTheRest() {
        Rows rows = draw(SIZE, new int[] {0, 50}, 1, (x, random) -> (x[1] == 0 ? 1000 : 0) + random.nextGaussian());
        Arrays.setAll(rows.x()[0], row -> rows.x()[1][row] == 0 ? 1 : 0);
        assertEquals(1000, fit(rows).model().predict(new double[] {1, 0}), 100);
    }

    @Test
    void learnsLevelsWhateverTheirNumbersAndGivesANewOneTheAverage() {
        Rows rows = draw(SIZE, new int[] {0, 30}, 1, (x, random) -> x[1] % 3 + 0.3 * random.nextGaussian());
        Boosting fit = fit(rows);
        assertTrue(error(fit.model(), x -> x[1] % 3, 0, 30) < 0.15);
        assertEquals(1, fit.model().predict(new double[] {0.5, -1}), 0.3);
        assertArrayEquals(fit.outOfFold(), fit(renumbered(rows, 30)).outOfFold());
    }

    @Test
    void learnsLogOdds() {
        ToDoubleFunction<double[]> odds = x -> 4 * x[0] - 3;
        Rows rows = draw(
                3000,
                new int[2],
                1,
                (x, random) -> random.nextDouble() * (1 + Math.exp(-odds.applyAsDouble(x))) < 1 ? 1 : 0);
        Boosting fit = Boosting.logistic(rows, folds(3000, 3), BoostSettings.small(3000), 1, ONE);
        assertTrue(error(fit.model(), odds, 0, 0) < 0.2);
    }

    @Test
    void stopsWhenInterrupted() {
        Rows rows = curved(SIZE, 0, 0);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> fit(rows));
        assertTrue(Thread.interrupted());
    }
}
