package dev.kcde;

import dev.kcde.internal.data.Copies;
import dev.kcde.internal.data.RowOrder;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.fixed.KernelSmoother;
import dev.kcde.internal.model.Smoother;
import dev.kcde.internal.run.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The steps that every fit shares: checking and ordering the rows first, and summing up the result last. */
final class Fitting {
    /** The share of copies from which they are worth a warning. */
    private static final double MANY_COPIES = 0.05;

    private final Sample sample;
    private final Method method;
    private final Options options;
    private final Rows rows;
    private final int[] active;
    private final Ties ties;
    private final Copies copies;
    private final List<Warning> warnings = new ArrayList<>();
    private final Map<String, String> settings = new LinkedHashMap<>();

    Fitting(Sample sample, Method method, Options options, int leastRows) {
        Workers.checkInterrupt();
        this.sample = sample;
        this.method = method;
        this.options = options;
        Rows weighted = withoutWeightless(sample.rows());
        refuseUnusable(weighted, leastRows);
        rows = RowOrder.canonical(weighted);
        active = Domain.activeColumns(rows);
        ties = new Ties(rows.y());
        copies = new Copies(rows, ties);
        warnings.addAll(Oddities.inValues(sample, rows));
        settings.put("seed", Long.toString(options.seed()));
    }

    private static Rows withoutWeightless(Rows rows) {
        double[] weights = rows.weights();
        if (weights == null) {
            return rows;
        }
        // A weight this far below the largest would underflow in every sum.
        double least = 1e-200 * Statistics.max(weights);
        return rows.select(IntStream.range(0, rows.size())
                .filter(row -> weights[row] > least)
                .toArray());
    }

    private void refuseUnusable(Rows usable, int leastRows) {
        if (usable.size() < leastRows) {
            throw new InvalidInputException("too few rows: the " + name(method) + " method needs at least " + leastRows
                    + ", but has " + usable.size());
        }
        if (!Domain.varies(usable.y())) {
            throw new InvalidInputException(
                    "'" + sample.yName() + "' is constant (" + usable.y()[0] + " in every row), so it has no density");
        }
        if (Domain.activeColumns(usable).length == 0) {
            throw new InvalidInputException(
                    "every x column is constant, so there is nothing to condition on: " + sample.columns());
        }
        for (double y : new double[] {Statistics.min(usable.y()), Statistics.max(usable.y())}) {
            if (!options.bounds().contains(y)) {
                throw new InvalidInputException("'" + sample.yName() + "' takes the value " + y
                        + ", outside its bounds of " + options.bounds().lower() + " to "
                        + options.bounds().upper());
            }
        }
    }

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The usable rows in canonical order, with only the columns that vary, the numeric ones first. */
    Rows rows() {
        return rows.selectColumns(active);
    }

    /** The same with copies merged: their weights summed, or each counted once. */
    Rows mergedRows(boolean summed) {
        return (summed ? copies.merged() : copies.distinct()).selectColumns(active);
    }

    /** For each of those columns, its place in the sample. */
    int[] active() {
        return active;
    }

    /** The least SD that a kernel in y may have. */
    double leastSd() {
        return ties.leastSd();
    }

    void record(String setting, Object value) {
        settings.put(setting, value instanceof Enum<?> constant ? name(constant) : value.toString());
    }

    void warn(Warning.Kind kind, String message) {
        warnings.add(new Warning(kind, message));
    }

    /** Warns about copies, if there are many, and ends the sentence with what they mean for this method. */
    void warnOfCopies(String consequence) {
        int extra = rows.size() - copies.merged().size();
        if (extra >= MANY_COPIES * rows.size()) {
            warn(
                    Warning.Kind.DUPLICATE_ROWS,
                    extra + " of " + rows.size() + " rows are copies of others; " + consequence);
        }
    }

    /** For the methods whose criterion or rule gives every row its full say. */
    void warnOfOutliers() {
        warnings.addAll(Oddities.outliers(sample, rows));
    }

    /** Ends a fit of equation 1, whose bandwidths are y's and then those of the columns of {@link #rows()}. */
    Model finish(Kernel kernel, double[] bandwidths, OptionalDouble objective) {
        Require.resolvable(bandwidths[0], rows.y());
        return finish(
                kernel,
                new KernelSmoother(rows(), kernel.shape(), bandwidths, options.bounds(), options.workers()),
                bandwidths,
                objective);
    }

    Model finish(Kernel kernel, Smoother smoother, double[] bandwidths, OptionalDouble objective) {
        Rows kept = method == Method.ADAPTIVE ? copies.merged() : rows;
        Appraisal appraisal = new Appraisal(smoother, kept.selectColumns(active), options);
        Estimate leaveOneOut = appraisal.leaveOneOut();
        if (leaveOneOut.count() == kept.size()) {
            leaveOneOut = new Estimate(leaveOneOut.value(), leaveOneOut.standardError(), rows.size());
        }
        warnOfRounding(bandwidths[0] * kernel.shape().sdPerWidth());

        Map<String, Double> bandwidthX = new LinkedHashMap<>();
        Map<String, Double> importance = new LinkedHashMap<>();
        for (Column column : sample.columns()) {
            bandwidthX.put(column.name(), column.isCategorical() ? 1 : Double.POSITIVE_INFINITY);
            importance.put(column.name(), 0.0);
        }
        for (int c = 0; c < active.length; c++) {
            bandwidthX.put(sample.columns().get(active[c]).name(), bandwidths[1 + c]);
            importance.put(sample.columns().get(active[c]).name(), appraisal.importance(c));
        }
        return new Model(
                new Model.Provenance(method, kernel, options.bounds(), settings, Kcde.version()),
                new Sample(sample.columns(), sample.yName(), kept),
                smoother,
                new Domain(kept, appraisal.reach()),
                new FitSummary(
                        rows.size(),
                        Statistics.mean(rows.y(), rows.weights()),
                        bandwidths[0],
                        bandwidthX,
                        importance,
                        leaveOneOut,
                        objective,
                        warnings));
    }

    private void warnOfRounding(double sd) {
        double floor = ties.step() / Math.sqrt(12);
        String rounded = "'" + sample.yName() + "' is rounded to steps of " + Oddities.brief(ties.step());
        String floorText = Oddities.brief(floor) + " (the step over the square root of 12)";
        if (sd < 0.999 * floor) {
            warn(
                    Warning.Kind.ROUNDED_RESPONSE,
                    rounded + ", and a kernel SD below " + floorText + " shows the rounding as spikes");
        } else if (sd < 1.02 * floor) {
            warn(Warning.Kind.ROUNDED_RESPONSE, rounded + ", and the kernel's SD is held at its floor of " + floorText);
        } else if (method == Method.ADAPTIVE && sd < 4 * floor) {
            warn(
                    Warning.Kind.ROUNDED_RESPONSE,
                    rounded + ", which limits the detail; the kernel's SD stays at or above its floor of " + floorText);
        }
    }
}
