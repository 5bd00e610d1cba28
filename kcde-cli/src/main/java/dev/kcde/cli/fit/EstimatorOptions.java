package dev.kcde.cli.fit;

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
import dev.kcde.YType;
import dev.kcde.cli.format.Summaries;
import dev.kcde.internal.data.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose and set up the estimator. */
final class EstimatorOptions {
    /** How closely the x bandwidths of {@code paper} must agree once each is in standard deviations. */
    private static final double SAME_BANDWIDTH = 1e-6;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 10,
            description =
                    "auto, adaptive (quicker), fixed, paper or rule (default: auto, or what another flag calls for).")
    private @Nullable Method method;

    @Option(
            names = "--y-type",
            paramLabel = "KIND",
            order = 10,
            description = "continuous, discrete or categorical, in place of what the rows show (default: auto).")
    private YType yType = YType.AUTO;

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
            split = ",",
            paramLabel = "H",
            order = 13,
            description =
                    "The bandwidth of each response, in the data's units; lambda for a categorical one. Skips the search.")
    private List<Double> bandwidthY = new ArrayList<>();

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

    @Mixin
    private SearchOptions search;

    SearchOptions search() {
        return search;
    }

    /** Refuses flags that contradict each other, so that a user need not wait for a large table to be read. */
    void check() {
        if (bandwidthY.isEmpty() != bandwidthX.isEmpty()) {
            throw new InvalidInputException("give both --bandwidth-y and --bandwidth-x, or neither");
        }
        if (!(lower < upper)) {
            throw new InvalidInputException("--lower must be below --upper");
        }
        Method chosen = method();
        search.check(chosen, !bandwidthY.isEmpty());
        refuseIf(criterion == Criterion.ISE && chosen != Method.FIXED, "--criterion ise");
        boolean isTuned = chosen == Method.AUTO || chosen == Method.ADAPTIVE;
        if (kernel != null) {
            boolean isOther =
                    (isTuned && kernel != Kernel.GAUSSIAN) || (chosen == Method.PAPER && kernel != Kernel.EPANECHNIKOV);
            refuseIf(isOther, "--kernel " + Summaries.word(kernel));
        }
        refuseIf(!bandwidthY.isEmpty() && (isTuned || chosen == Method.RULE), "--bandwidth-y");
        boolean takesType = chosen == Method.AUTO || (chosen == Method.FIXED && wantsLevels());
        if (!takesType && yType != YType.AUTO && yType != YType.CONTINUOUS) {
            throw new InvalidInputException("--y-type " + Summaries.word(yType) + " does not apply to --method "
                    + Summaries.word(chosen) + "; use --method auto");
        }
    }

    boolean wantsLevels() {
        return yType == YType.CATEGORICAL;
    }

    Estimator estimator(Sample sample, int responses) {
        if (!bandwidthY.isEmpty() && bandwidthY.size() != responses) {
            throw new InvalidInputException("--bandwidth-y has " + Text.count(bandwidthY.size(), "value")
                    + ", and needs one for each response of --y");
        }
        if (responses > 1 && method() == Method.PAPER) {
            throw new InvalidInputException("--method paper takes one response; use --method auto or fixed");
        }
        if (yType == YType.CONTINUOUS && sample.response().isCategorical()) {
            throw new InvalidInputException("'" + sample.yName() + "' holds levels, so --y-type cannot be continuous");
        }
        if (!bandwidthY.isEmpty() && bandwidthX.size() != sample.columns().size()) {
            throw new InvalidInputException("--bandwidth-x has " + Text.count(bandwidthX.size(), "value")
                    + ", and needs one for each of: " + String.join(", ", Summaries.names(sample.columns())));
        }
        Kernel shape = kernel == null ? Kernel.GAUSSIAN : kernel;
        Estimator estimator =
                switch (method()) {
                    case AUTO -> Kcde.auto().yType(yType);
                    case ADAPTIVE -> Kcde.adaptive();
                    case FIXED -> fixed(shape);
                    case PAPER -> paper(sample);
                    case RULE -> Kcde.rule().kernel(shape);
                };
        return estimator.bounds(lower, upper);
    }

    Method method() {
        if (method != null) {
            return method;
        }
        if (search.isGiven()) {
            return Method.PAPER;
        }
        boolean needsFixed =
                !bandwidthY.isEmpty() || criterion == Criterion.ISE || (kernel != null && kernel != Kernel.GAUSSIAN);
        return needsFixed ? Method.FIXED : Method.AUTO;
    }

    private void refuseIf(boolean conflict, String flag) {
        if (conflict) {
            throw new InvalidInputException(
                    flag + " does not apply to --method " + Summaries.word(method()) + "; use --method fixed");
        }
    }

    private Estimator fixed(Kernel shape) {
        FixedEstimator fixed = Kcde.fixed().kernel(shape).criterion(criterion);
        return bandwidthY.isEmpty()
                ? fixed
                : fixed.jointBandwidths(
                        bandwidthY.stream().mapToDouble(Double::doubleValue).toArray(),
                        bandwidthX.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The paper has one bandwidth for all of x, in standard deviations. */
    private Estimator paper(Sample sample) {
        if (bandwidthY.isEmpty()) {
            return search.estimator();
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
        return Kcde.paper().bandwidths(new BandwidthPair(bandwidthY.get(0) / deviation(sample.y()), h2.getAverage()));
    }

    private static double deviation(double[] values) {
        return Estimate.ofMean(values).standardError() * Math.sqrt(values.length);
    }
}
