package dev.kcde;

import dev.kcde.internal.data.Extremes;
import dev.kcde.internal.data.Rows;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warnings about the values in a sample's columns. */
final class Oddities {
    private Oddities() {}

    /** Constant columns, and values that look like codes for "missing". */
    static List<Warning> inValues(Sample sample, Rows rows) {
        List<Warning> warnings = new ArrayList<>();
        for (int c = 0; c < rows.columns(); c++) {
            if (!Domain.varies(rows.x()[c])) {
                warnings.add(new Warning(
                        Warning.Kind.CONSTANT_COLUMN,
                        "column '" + sample.columns().get(c).name() + "' is constant, and is left out"));
            }
        }
        numericColumns(sample, rows).forEach((name, values) -> {
            for (int sign : new int[] {-1, 1}) {
                Extremes.End end = Extremes.end(values, sign);
                if (end.looksLikeCode()) {
                    warnings.add(new Warning(
                            Warning.Kind.SUSPICIOUS_VALUE,
                            "column '" + name + "' holds " + brief(end.value()) + " in " + end.count()
                                    + (end.count() == 1 ? " row" : " rows")
                                    + ", apart from its other values (the nearest is " + brief(end.next())
                                    + "); if that is a code for missing, mark it as missing"));
                }
            }
        });
        return warnings;
    }

    /** Values so far from the rest that a bandwidth must stretch to reach them. */
    static List<Warning> outliers(Sample sample, Rows rows) {
        List<Warning> warnings = new ArrayList<>();
        numericColumns(sample, rows).forEach((name, values) -> {
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            double[] tame = Extremes.tameRange(sorted);
            if (tame[0] > sorted[0] || tame[1] < sorted[sorted.length - 1]) {
                double wild = tame[0] > sorted[0] ? sorted[0] : sorted[sorted.length - 1];
                warnings.add(new Warning(
                        Warning.Kind.OUTLIERS,
                        "column '" + name + "' has an outlier at " + brief(wild) + ", far from the rest ("
                                + brief(tame[0]) + " to " + brief(tame[1])
                                + "), which can set this method's bandwidths; the adaptive method resists outliers"));
            }
        });
        return warnings;
    }

    private static Map<String, double[]> numericColumns(Sample sample, Rows rows) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put(sample.yName(), rows.y());
        for (int c = 0; c < rows.columns(); c++) {
            if (!rows.categorical()[c]) {
                columns.put(sample.columns().get(c).name(), rows.x()[c]);
            }
        }
        return columns;
    }

    /** Six significant digits at most, and no exponent for a number of ordinary size. */
    static String brief(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(value == Math.rint(value) ? 15 : 6))
                .stripTrailingZeros();
        return Math.abs(value) < 1e12 && Math.abs(value) > 1e-6 ? rounded.toPlainString() : rounded.toString();
    }
}
