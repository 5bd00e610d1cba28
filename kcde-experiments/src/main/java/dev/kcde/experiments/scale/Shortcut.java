package dev.kcde.experiments.scale;

import dev.kcde.Criterion;
import dev.kcde.FitSummary;
import dev.kcde.FixedEstimator;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Sample;
import dev.kcde.experiments.harness.Sine;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * What one of {@code fixed}'s approximations costs, on bimodal sine with one column.
 *
 * @param reported the criterion as the search computed it, at the bandwidths that it chose
 * @param exact the criterion there over every row, with no grid
 * @param optimum the best exact criterion that a separate search from there finds
 * @param bandwidthShift the greatest share by which that search moves a bandwidth
 */
record Shortcut(
        String approximation,
        String kernel,
        int rows,
        double reported,
        double exact,
        double optimum,
        double bandwidthShift) {
    static final String FILE = "approximations.csv";
    static final Comparator<Shortcut> KEY =
            Comparator.comparing(Shortcut::approximation).thenComparing(Shortcut::kernel);

    /** The first steps of the exact search, in the logs of the bandwidths. */
    private static final double STEP = 0.03;

    private static final int MOST_ITERATIONS = 25;

    static Shortcut measure(Criterion criterion, Kernel kernel, int rows, long seed, int threads) {
        Sample sample = Sine.train(rows, 1, seed);
        FixedEstimator estimator =
                Kcde.fixed().criterion(criterion).kernel(kernel).seed(seed).threads(threads);
        FitSummary chosen = estimator.fit(sample).summary();
        double inX = chosen.bandwidthX().values().iterator().next();
        MultivariateFunction exact = logs -> estimator
                .bandwidths(chosen.bandwidthY() * Math.exp(logs[0]), inX * Math.exp(logs[1]))
                .objective(sample);
        PointValuePair best = new SimplexOptimizer(new SimpleValueChecker(0, 1e-7, MOST_ITERATIONS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(exact),
                        criterion == Criterion.ISE ? GoalType.MINIMIZE : GoalType.MAXIMIZE,
                        new InitialGuess(new double[2]),
                        new NelderMeadSimplex(2, STEP));
        return new Shortcut(
                criterion == Criterion.ISE ? "ISE on a grid in y" : "likelihood on sampled query rows",
                kernel.name().toLowerCase(Locale.ROOT),
                rows,
                chosen.objective().orElseThrow(),
                exact.value(new double[2]),
                best.getValue(),
                Arrays.stream(best.getPoint())
                        .map(log -> Math.abs(Math.expm1(log)))
                        .max()
                        .orElseThrow());
    }
}
