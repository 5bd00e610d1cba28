package dev.kcde.experiments.micro;

import dev.kcde.Criterion;
import dev.kcde.Kernel;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Sine;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fixed.train.Objective;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.run.Workers;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One evaluation of a conditional criterion with its gradient, on 2,000 × 4 of bimodal sine. */
public class Criteria extends Micro.Defaults {
    private static final int ROWS = 2_000;
    private static final int COLUMNS = 4;
    private static final double STEP = 1e-4;

    @Param
    Kernel kernel;

    @Param
    Criterion criterion;

    private double[] bandwidths;
    private Objective objective;

    @Setup
    public void prepare() {
        Sample sample = Sine.train(ROWS, COLUMNS, SEED);
        double[][] x = IntStream.range(0, COLUMNS).mapToObj(sample::column).toArray(double[][]::new);
        boolean gaussian = kernel == Kernel.GAUSSIAN;
        bandwidths = gaussian ? new double[] {0.4, 0.2, 2, 2, 2} : new double[] {1.5, 0.8, 4, 4, 4};
        objective = new Objective(
                new Rows(x, new boolean[COLUMNS], sample.y(), null),
                Units.alone(ROWS),
                new Objective.Problem(
                        KernelFunction.of(kernel),
                        new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                        criterion == Criterion.ISE,
                        false),
                IntStream.range(0, ROWS).toArray(),
                new Workers(1));
        double slope = (narrowed(STEP) - narrowed(-STEP)) / (2 * STEP);
        double derivative = criterion()[1];
        requireClose("the gradient", derivative, slope, 1e-5 + 1e-2 * Math.abs(derivative));
    }

    @Benchmark
    public double[] criterion() {
        return objective.evaluate(bandwidths).gradient();
    }

    private double narrowed(double step) {
        double[] moved = bandwidths.clone();
        moved[1] *= Math.exp(-step);
        return objective.evaluate(moved).value();
    }
}
