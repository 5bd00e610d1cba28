package dev.kcde.cli;

import dev.kcde.BandwidthPair;
import dev.kcde.Criterion;
import dev.kcde.Estimate;
import dev.kcde.Estimator;
import dev.kcde.FixedEstimator;
import dev.kcde.InvalidInputException;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Method;
import dev.kcde.Sample;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code fit} that choose and set up the estimator. */
final class EstimatorOptions {
    /** How closely the x bandwidths of {@code paper} must agree once each is in standard deviations. */
    private static final double SAME_BANDWIDTH = 1e-6;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 10,
            description =
                    "adaptive, fixed, paper or rule (default: adaptive, or fixed where another flag calls for it).")
    private @Nullable Method method;

    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            order = 11,
            description = "gaussian or epanechnikov, for fixed and rule (default: gaussian).")
    private @Nullable Kernel kernel;

    @Option(
            names = "--criterion",
            paramLabel = "NAME",
            order = 12,
            description = "likelihood or ise, for fixed (default: likelihood).")
    private Criterion criterion = Criterion.LIKELIHOOD;

    @Option(
            names = "--bandwidth-y",
            paramLabel = "H",
            order = 13,
            description = "The bandwidth in y, in the data's units. Skips the search.")
    private @Nullable Double bandwidthY;

    @Option(
            names = "--bandwidth-x",
            split = ",",
            paramLabel = "H",
            order = 14,
            description = "The bandwidths in the order of --x; lambda for a categorical column.")
    private List<Double> bandwidthX = new ArrayList<>();

    @Option(names = "--lower", paramLabel = "A", order = 15, description = "y is never below this.")
    private double lower = Double.NEGATIVE_INFINITY;

    @Option(names = "--upper", paramLabel = "B", order = 16, description = "y is never above this.")
    private double upper = Double.POSITIVE_INFINITY;

    /** Refuses flags that contradict each other, so that a user need not wait for a large table to be read. */
    void check() {
        if ((bandwidthY == null) != bandwidthX.isEmpty()) {
            throw new InvalidInputException("give both --bandwidth-y and --bandwidth-x, or neither");
        }
        if (!(lower < upper)) {
            throw new InvalidInputException("--lower must be below --upper");
        }
        Method chosen = method();
        refuseIf(criterion == Criterion.ISE && chosen != Method.FIXED, "--criterion ise");
        refuseIf(kernel == Kernel.EPANECHNIKOV && chosen == Method.ADAPTIVE, "--kernel epanechnikov");
        refuseIf(kernel == Kernel.GAUSSIAN && chosen == Method.PAPER, "--kernel gaussian");
        refuseIf(bandwidthY != null && (chosen == Method.ADAPTIVE || chosen == Method.RULE), "--bandwidth-y");
    }

    Estimator estimator(Sample sample) {
        if (bandwidthY != null && bandwidthX.size() != sample.columns().size()) {
            throw new InvalidInputException("--bandwidth-x has " + Text.count(bandwidthX.size(), "value")
                    + ", and needs one for each of: " + String.join(", ", Summaries.names(sample.columns())));
        }
        Kernel shape = kernel == null ? Kernel.GAUSSIAN : kernel;
        Estimator estimator =
                switch (method()) {
                    case ADAPTIVE -> Kcde.adaptive();
                    case FIXED -> fixed(shape);
                    case PAPER -> paper(sample);
                    case RULE -> Kcde.rule().kernel(shape);
                };
        return estimator.bounds(lower, upper);
    }

    private Method method() {
        if (method != null) {
            return method;
        }
        boolean needsFixed = bandwidthY != null || criterion == Criterion.ISE || kernel == Kernel.EPANECHNIKOV;
        return needsFixed ? Method.FIXED : Method.ADAPTIVE;
    }

    private void refuseIf(boolean conflict, String flag) {
        if (conflict) {
            throw new InvalidInputException(
                    flag + " does not apply to --method " + Summaries.word(method()) + "; use --method fixed");
        }
    }

    private Estimator fixed(Kernel shape) {
        FixedEstimator fixed = Kcde.fixed().kernel(shape).criterion(criterion);
        return bandwidthY == null
                ? fixed
                : fixed.bandwidths(
                        bandwidthY,
                        bandwidthX.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The paper has one bandwidth for all of x, in standard deviations. */
    private Estimator paper(Sample sample) {
        if (bandwidthY == null) {
            return Kcde.paper();
        }
        DoubleSummaryStatistics h2 = new DoubleSummaryStatistics();
        for (int c = 0; c < bandwidthX.size(); c++) {
            double deviation = deviation(sample.column(c));
            if (deviation > 0) {
                h2.accept(bandwidthX.get(c) / deviation);
            }
        }
        if (h2.getMax() - h2.getMin() > SAME_BANDWIDTH * Math.abs(h2.getMax())) {
            throw new InvalidInputException("--method paper needs every --bandwidth-x to be the same multiple of its"
                    + " column's standard deviation; use --method fixed");
        }
        return Kcde.paper().bandwidths(new BandwidthPair(bandwidthY / deviation(sample.y()), h2.getAverage()));
    }

    private static double deviation(double[] values) {
        return Estimate.ofMean(values).standardError() * Math.sqrt(values.length);
    }
}
