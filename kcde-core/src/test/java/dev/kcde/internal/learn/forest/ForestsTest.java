package dev.kcde.internal.learn.forest;

import static dev.kcde.internal.learn.bins.TreeTables.draw;
import static dev.kcde.internal.learn.bins.TreeTables.folds;
import static dev.kcde.internal.learn.bins.TreeTables.renumbered;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;

class ForestsTest {
    private static final Workers ONE = new Workers(1);
    private static final int SIZE = 900;
    private static final int[] FOLD = folds(SIZE, 3);
    private static final ForestSettings SETTINGS = ForestSettings.of(30, 10);

    private static double chance(QuantileForest forest, DoublePredicate event, double... x) {
        double[] sum = new double[1];
        forest.weights(x, (row, weight) -> sum[0] += event.test(forest.y(row)) ? weight : 0);
        return sum[0];
    }

    @Test
    void weightsAddUpToOneGiveTheMeanAndSkipTheFold() {
        Rows rows = draw(SIZE, new int[] {0, 20}, 1, (x, random) -> x[0] + random.nextGaussian())
                .withWeights(new SplittableRandom(2).doubles(SIZE, 0.1, 9).toArray());
        // Only a small leaf is visited whole.
        QuantileForest forest = Forests.grow(rows, FOLD, ForestSettings.of(30, 3), 1, ONE);
        double[] means = Forests.outOfFoldMeans(forest, rows, FOLD, ONE);
        for (int query = 0; query < 30; query++) {
            int fold = FOLD[query];
            double[] sums = new double[3];
            forest.weightsWithout(fold, rows.row(query), (row, weight) -> {
                assertTrue(FOLD[row] != fold);
                sums[0] += weight;
                sums[1] += weight * rows.y()[row];
            });
            forest.weights(rows.row(query), (row, weight) -> sums[2] += weight * rows.y()[row]);
            assertArrayEquals(new double[] {1, means[query], forest.mean(rows.row(query))}, sums, 1e-12);
        }
    }

    @Test
    void givesTheWeightedMeanOfEachSideOfABinaryColumn() {
        Rows rows = draw(SIZE, new int[] {2}, 1, (x, random) -> x[0] + random.nextGaussian())
                .withWeights(new SplittableRandom(2).doubles(SIZE, 0.1, 9).toArray());
        double sum = 0;
        double total = 0;
        for (int row = 0; row < SIZE; row++) {
            double weight = FOLD[row] == 0 ? 0 : rows.weight(row) * rows.x()[0][row];
            sum += weight * rows.y()[row];
            total += weight;
        }
        assertEquals(sum / total, Forests.grow(rows, FOLD, SETTINGS, 1, ONE).meanWithout(0, new double[] {1}), 1e-12);
    }

    @Test
    void findsTheConditionalDistributionDespiteAWildTarget() {
        Rows rows = draw(SIZE, new int[3], 1, (x, random) -> 3 * x[0] + random.nextDouble());
        rows.y()[0] = 1e12;
        QuantileForest forest = Forests.grow(rows, FOLD, SETTINGS, 1, ONE);
        assertEquals(0.5, chance(forest, y -> y < 2, 0.5, 0.5, 0.5), 0.15);
        assertTrue(chance(forest, y -> y > 1.3 && y < 2.7, 0.5, 0.5, 0.5) > 0.9);
    }

    @Test
    void classesAreToldApartWhereTheirMeanIsFlat() {
        Rows rows = draw(SIZE, new int[8], 1, (x, random) -> x[0] < 0.5 ? 1 : 2 * random.nextInt(2));
        double[] query = new double[8];
        Arrays.fill(query, 0.35);
        assertTrue(chance(Forests.grow(rows, FOLD, SETTINGS.withClasses(), 1, ONE), y -> y == 1, query) > 0.95);
    }

    @Test
    void neitherThreadsNorTheNumbersOfLevelsMatter() {
        Rows rows = draw(SIZE, new int[] {0, 60}, 1, (x, random) -> x[1] % 3 + random.nextGaussian());
        Rows other = renumbered(rows, 60);
        Workers three = new Workers(3);
        assertArrayEquals(
                Forests.outOfFoldMeans(Forests.grow(rows, FOLD, SETTINGS, 1, ONE), rows, FOLD, ONE),
                Forests.outOfFoldMeans(Forests.grow(other, FOLD, SETTINGS, 1, three), other, FOLD, three));
    }
}
