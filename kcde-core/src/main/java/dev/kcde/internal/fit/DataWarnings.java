package dev.kcde.internal.fit;

import dev.kcde.Warning;
import dev.kcde.internal.data.Copies;
import dev.kcde.internal.data.Extremes;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Text;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.encode.Encoding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warnings about the values in a sample's columns. */
public final class DataWarnings {
    /** The share of copies from which they are worth a warning. */
    private static final double MANY_COPIES = 0.05;

    private DataWarnings() {}

    /** Constant columns, and values that look like codes for "missing". */
    static List<Warning> inValues(Observations observations, Encoding encoding) {
        List<Warning> warnings = new ArrayList<>();
        for (int c = 0; c < observations.variables().size(); c++) {
            if (encoding.columnsOf(c).length == 0) {
                warnings.add(new Warning(
                        Warning.Kind.CONSTANT_COLUMN,
                        "column '" + observations.variables().get(c).name() + "' is constant, and is left out"));
            }
        }
        numericColumns(observations).forEach((name, values) -> {
            for (int sign : new int[] {-1, 1}) {
                Extremes.End end = Extremes.end(values, sign);
                if (end.looksLikeCode()) {
                    warnings.add(new Warning(
                            Warning.Kind.SUSPICIOUS_VALUE,
                            "column '" + name + "' holds " + Text.brief(end.value()) + " in " + end.count()
                                    + (end.count() == 1 ? " row" : " rows")
                                    + ", apart from its other values (the nearest is " + Text.brief(end.next())
                                    + "); if that is a code for missing, mark it as missing"));
                }
            }
        });
        return warnings;
    }

    /** Values so far from the rest that a bandwidth must stretch to reach them. */
    public static List<Warning> outliers(Observations observations) {
        List<Warning> warnings = new ArrayList<>();
        numericColumns(observations).forEach((name, values) -> {
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            double[] inliers = Extremes.inlierRange(sorted);
            if (inliers[0] > sorted[0] || inliers[1] < sorted[sorted.length - 1]) {
                double wild = inliers[0] > sorted[0] ? sorted[0] : sorted[sorted.length - 1];
                warnings.add(new Warning(
                        Warning.Kind.OUTLIERS,
                        "column '" + name + "' has an outlier at " + Text.brief(wild) + ", far from the rest ("
                                + Text.brief(inliers[0]) + " to " + Text.brief(inliers[1])
                                + "), which can set this method's bandwidths; the adaptive method resists outliers"));
            }
        });
        return warnings;
    }

    /** If there are many copies: a sentence that ends with what they mean for this method. */
    public static List<Warning> copies(Training training, Copies copies, String consequence) {
        int rows = training.rows().size();
        int extra = rows - copies.merged().size();
        return extra < MANY_COPIES * rows
                ? List.of()
                : List.of(new Warning(
                        Warning.Kind.DUPLICATE_ROWS,
                        extra + " of " + rows + " rows are copies of others; " + consequence));
    }

    /** If a method has set aside some rows for a wild y. */
    public static List<Warning> wildResponses(Training training, int count) {
        return count == 0
                ? List.of()
                : List.of(
                        new Warning(
                                Warning.Kind.OUTLIERS,
                                "'" + training.observations().yName() + "' has " + Text.count(count, "outlier")
                                        + " far from all other values; only the density's broad background accounts for such values"));
    }

    /** If y's rounding shows in kernels of this SD, which is a typical one if it {@code varies} with x. */
    public static List<Warning> rounding(Training training, double sd, boolean varies) {
        double step = training.ties().step();
        double floor = step / Math.sqrt(12);
        String floorText = Text.brief(floor) + " (the step over the square root of 12)";
        String effect;
        if (sd < 0.999 * floor) {
            effect = ", and a kernel SD below " + floorText + " shows the rounding as spikes";
        } else if (sd < 1.02 * floor) {
            effect = ", and the kernel's SD is held at its floor of " + floorText;
        } else if (varies && sd < 4 * floor) {
            effect = ", which limits the detail; the kernel's SD stays at or above its floor of " + floorText;
        } else {
            return List.of();
        }
        return List.of(new Warning(
                Warning.Kind.ROUNDED_RESPONSE,
                "'" + training.observations().yName() + "' is rounded to steps of " + Text.brief(step) + effect));
    }

    private static Map<String, double[]> numericColumns(Observations observations) {
        Rows rows = observations.rows();
        Map<String, double[]> columns = new LinkedHashMap<>();
        if (!observations.response().isCategorical()) {
            columns.put(observations.yName(), rows.y());
        }
        for (int c = 0; c < rows.columns(); c++) {
            Variable variable = observations.variables().get(c);
            double[] values = Statistics.present(rows.x()[c]);
            if (!variable.isCategorical() && !variable.isDate() && values.length > 0) {
                columns.put(variable.name(), values);
            }
        }
        return columns;
    }
}
