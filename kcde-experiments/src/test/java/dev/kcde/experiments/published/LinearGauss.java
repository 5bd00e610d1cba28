package dev.kcde.experiments.published;

import dev.kcde.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.StatUtils;

/** The benchmark's LinearGauss-Homo: least squares, with the SD of its out-of-fold residuals. */
final class LinearGauss {
    private static final int FOLDS = 5;
    private static final int FOLD_SEED = 42;

    private LinearGauss() {}

    /** Returns each test row's scores, from the density at the grid's points as in the paper. */
    static List<ScoreGrid.Row> score(Split split) {
        Sample train = split.train();
        Sample test = split.test();
        ToDoubleFunction<double[]> line = fit(train);
        NormalDistribution noise = new NormalDistribution(0, outOfFoldSd(train));
        ScoreGrid grid = ScoreGrid.over(train.y());
        return IntStream.range(0, test.size())
                .mapToObj(row -> {
                    double mean = line.applyAsDouble(test.x(row));
                    double[] density = new double[ScoreGrid.POINTS];
                    Arrays.setAll(density, point -> noise.density(grid.at(point) - mean));
                    return grid.score(density, test.y(row));
                })
                .toList();
    }

    private static double outOfFoldSd(Sample train) {
        int[] order = numpyPermutation(train.size());
        int size = order.length / FOLDS;
        double[] residuals = new double[order.length];
        for (int start = 0; start < order.length; start += size) {
            int fold = start / size;
            ToDoubleFunction<double[]> line = fit(train.select(IntStream.range(0, order.length)
                    .filter(place -> place / size != fold)
                    .map(place -> order[place])
                    .toArray()));
            for (int place = start; place < start + size; place++) {
                residuals[place] = train.y(order[place]) - line.applyAsDouble(train.x(order[place]));
            }
        }
        return Math.sqrt(StatUtils.variance(residuals));
    }

    /** NumPy shuffles from the end, and draws each place by masking and rejecting. */
    private static int[] numpyPermutation(int size) {
        MersenneTwister random = new MersenneTwister(FOLD_SEED);
        int[] order = IntStream.range(0, size).toArray();
        for (int last = size - 1; last > 0; last--) {
            int other;
            do {
                other = random.nextInt() & (2 * Integer.highestOneBit(last) - 1);
            } while (other > last);
            int moved = order[last];
            order[last] = order[other];
            order[other] = moved;
        }
        return order;
    }

    private static ToDoubleFunction<double[]> fit(Sample rows) {
        double[][] design = new double[rows.size()][];
        Arrays.setAll(design, row -> withOne(rows.x(row)).toArray());
        RealVector slopes = new SingularValueDecomposition(new Array2DRowRealMatrix(design, false))
                .getSolver()
                .solve(new ArrayRealVector(rows.y()));
        return x -> slopes.dotProduct(withOne(x));
    }

    private static RealVector withOne(double[] x) {
        return new ArrayRealVector(x).append(1);
    }
}
