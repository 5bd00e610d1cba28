package dev.kcde;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All that the released API shows of a model, as lines: a label, then any numbers, parted by tabs. */
final class ModelTranscript {
    private final List<String> lines = new ArrayList<>();

    private ModelTranscript() {}

    static List<String> of(Model model) {
        ModelTranscript transcript = new ModelTranscript();
        transcript.describe(model);
        Sample rows = model.training();
        for (int row = 0; row < rows.size(); row += rows.size() / 4) {
            transcript.answer("row " + row, model.given(rows.x(row)), rows.y(row));
        }
        double[] far = rows.x(0);
        far[0] += 40;
        transcript.answer("far", model.given(far), rows.y(0));
        for (int c = 0; c < far.length; c++) {
            if (model.columns().get(c).isCategorical()) {
                double[] unseen = rows.x(1);
                unseen[c] = Column.UNSEEN;
                transcript.answer("unseen level", model.given(unseen), rows.y(1));
            }
        }
        return transcript.lines;
    }

    /** The same for each link, with what format 2 adds. Searches are left out, since a network's rounding can tip them. */
    static List<String> ofFormatTwo(AnyModel any) {
        ModelTranscript transcript = new ModelTranscript();
        for (Model link : any instanceof JointModel joint ? joint.chain() : List.of((Model) any)) {
            transcript.lines.addAll(of(link));
            Sample rows = link.training();
            transcript.add(link.yType() + " " + link.response().levels() + " "
                    + link.response().isOrdered() + " " + link.missingCodes() + " "
                    + link.summary().findings());
            transcript.add(
                    "design",
                    checksum(Arrays.stream(rows.groups()).asDoubleStream().toArray()),
                    checksum(rows.time()));
            transcript.add("mass", link.given(rows.x(0)).mass(rows.y(0)));
        }
        if (any instanceof JointModel joint) {
            JointDistribution f = joint.given(joint.chain().get(0).training().x(0));
            double middle = f.marginal(1).median();
            transcript.add(
                    "projections", middle, f.conditional(0, Double.NaN, middle).mean());
        }
        return transcript.lines.stream()
                .filter(line -> !line.startsWith("searched"))
                .toList();
    }

    private void describe(Model model) {
        add(model.method() + " " + model.kernel() + " " + model.yName() + " " + new TreeMap<>(model.settings()));
        add("bounds", model.lowerBound(), model.upperBound());
        FitSummary summary = model.summary();
        for (Column column : model.columns()) {
            add(
                    column.name() + " " + column.levels(),
                    summary.bandwidthX().get(column.name()),
                    summary.importance().get(column.name()));
        }
        add("summary", summary.rows(), summary.meanY(), summary.bandwidthY());
        add("objective", summary.objective().orElse(Double.NaN));
        Estimate score = summary.leaveOneOut();
        add("leave-one-out", score.value(), score.standardError(), score.count());
        summary.warnings().forEach(warning -> add(warning.kind() + " " + warning.message()));
        Sample rows = model.training();
        double[] weights =
                IntStream.range(0, rows.size()).mapToDouble(rows::weight).toArray();
        add("training", rows.size(), checksum(rows.y()), checksum(weights));
        for (int c = 0; c < rows.columns().size(); c++) {
            add("training column " + c, checksum(rows.column(c)));
        }
    }

    private void answer(String label, ConditionalDistribution f, double y) {
        add(label + ": extrapolated " + f.isExtrapolated() + ", neighbours " + f.hasNeighbours());
        add("at y, " + label, f.density(y), f.logDensity(y), f.cdf(y), f.density(y + 0.4), f.cdf(y + 0.4));
        add("moments, " + label, f.mean(), f.variance(), f.crps(y), f.integratedSquaredDensity());
        add("quantiles, " + label, f.quantile(0), f.quantile(0.05), f.median(), f.quantile(0.99), f.quantile(1));
        Interval interval = f.narrowestInterval(0.9);
        int pieces = f.highestDensityRegion(0.9).intervals().size();
        add("searched, " + label, f.mode(), f.modes().size(), interval.lower(), interval.upper(), pieces);
    }

    private static double checksum(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> (Double.isNaN(values[i]) ? -1 : values[i]) * Math.cos(i))
                .sum();
    }

    private void add(String label, double... numbers) {
        lines.add(
                label + Arrays.stream(numbers).mapToObj(number -> "\t" + number).collect(Collectors.joining()));
    }
}
