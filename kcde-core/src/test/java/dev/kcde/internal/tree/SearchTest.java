package dev.kcde.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.internal.run.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 64, 65, 300, 1000, 5000, 50_000})
    void searchesFindWhatBruteForceFinds(int rows) {
        SplittableRandom random = new SplittableRandom(rows);
        for (int trial = 0; trial < 6; trial++) {
            boolean tied = trial % 2 == 0;
            int numeric = trial % 3 + (tied ? 0 : 1);
            double[][] columns = KdTree.newColumns(numeric + 1, rows);
            for (int c = 0; c <= numeric; c++) {
                for (int row = 0; row < rows; row++) {
                    columns[c][row] = tied || c == numeric ? random.nextInt(4) : random.nextGaussian();
                }
            }
            double[][] original = Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
            Space space = Space.build(columns, new double[] {0.7}, new Workers(2));
            int excluded = random.nextInt(rows);
            double[] query = Arrays.stream(original)
                    .mapToDouble(column -> column[excluded])
                    .toArray();
            double[] byPosition = Arrays.stream(space.tree().order())
                    .mapToDouble(row -> IntStream.range(0, numeric)
                                    .mapToDouble(c -> Math.pow(original[c][row] - query[c], 2))
                                    .sum()
                            + (original[numeric][row] == query[numeric] ? 0 : 0.7))
                    .toArray();
            checkRange(space, query, byPosition);
            checkNearest(space, query, byPosition, space.tree().positions()[excluded], random.nextInt(1, 400));
        }
    }

    private static void checkRange(Space space, double[] query, double[] distances) {
        RangeSearch search = new RangeSearch();
        search.search(space, query, 0.9);
        BitSet missed = new BitSet();
        IntStream.range(0, distances.length)
                .filter(position -> distances[position] < 0.9)
                .forEach(missed::set);
        IntStream.range(0, search.runs()).forEach(run -> missed.clear(search.from(run), search.to(run)));
        assertThat(missed.isEmpty()).isTrue();
    }

    private static void checkNearest(Space space, double[] query, double[] distances, int excluded, int k) {
        NearestSearch search = new NearestSearch();
        search.search(space, query, k, 1e-9, excluded);
        int[] others = IntStream.range(0, distances.length)
                .filter(position -> position != excluded)
                .toArray();
        double kth = Arrays.stream(others)
                .mapToDouble(position -> distances[position])
                .sorted()
                .toArray()[Math.min(k, others.length) - 1];
        assertThat(search.kth()).isCloseTo(kth, within(1e-12));
        assertThat(Arrays.stream(search.positions(), 0, search.count()).sorted().toArray())
                .isEqualTo(Arrays.stream(others)
                        .filter(position -> distances[position] < NearestSearch.SLACK * kth + 1e-9)
                        .toArray());
    }
}
