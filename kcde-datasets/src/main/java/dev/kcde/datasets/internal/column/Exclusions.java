package dev.kcde.datasets.internal.column;

import dev.kcde.Column;
import dev.kcde.datasets.internal.source.RowSource;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Why a column is no use as x unless the user asks for it. */
public final class Exclusions {
    private static final Pattern ID_NAME = Pattern.compile("(?i:id|.*[^a-z]id|id[^a-z].*|uuid)|.*[a-z](ID|Id)");
    private static final Pattern COUNTER_NAME = Pattern.compile(
            "(?i)index|idx|row|rowname|rownames|row.?(no|num|number)|no\\.?|nr|number|recno|seq|obs|#|([a-z]|gu|.*(obj|object"
                    + "|source|src|target|star|galaxy|gal|halo|obs|user|cust|customer|client|patient|pat|subj|subject|person"
                    + "|student|emp|employee|household|hh|item|product|order|case|sample|record|rec|row|event|unique|kep|tic))id");
    /** Beyond this, distinct whole numbers under any name that ends in "id" are ids. */
    private static final double LARGE = 1e8;

    private static final Pattern DATE_OR_TIME =
            Pattern.compile("(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{1,2}[- ]\\p{L}{3,9}[- ]\\d{2,4}"
                    + "|\\p{L}{3,9} \\d{1,2},? \\d{4}|[+-]?\\d{1,3}:\\d\\d(:\\d\\d(\\.\\d+)?)?)([ T].*)?");
    /** Whole numbers beyond this are labels: a double cannot even hold most of them. */
    private static final double LONG_ID = 1e15;

    private static final int FEWEST_TO_JUDGE = 4;
    private static final int MANY_LEVELS = 50;

    private Exclusions() {}

    /** Returns the reason that a column's name gives, or null. */
    public static @Nullable String byName(RowSource rows, int column) {
        String name = rows.names().get(column);
        if ((column == 0 && rows.hasRowNames())
                || name.matches("Unnamed: 0(\\.\\d+)?|\\.\\.\\.1|__index_level_\\d+__")) {
            return "row names";
        }
        if (name.isBlank() && !rows.names().stream().allMatch(String::isBlank)) {
            return "no name";
        }
        return ID_NAME.matcher(name).matches() ? "an id" : null;
    }

    /** Returns the reason that a column's values give, or null. */
    public static @Nullable String byValues(Collector collector, int rows) {
        Levels levels = collector.levels();
        if (levels != null) {
            return byLevels(levels, collector.name);
        }
        BitSet missing = new BitSet();
        collector.values().markMissing(missing);
        if (missing.cardinality() == rows) {
            return "no values";
        }
        double[] values = collector.values().firstValues();
        if (values.length < FEWEST_TO_JUDGE
                || !(COUNTER_NAME.matcher(collector.name).matches() || mayBeId(collector.name, values))) {
            return null;
        }
        boolean counts = Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                && Arrays.stream(values).distinct().count() == values.length;
        return counts || Arrays.stream(values).allMatch(value -> value >= LONG_ID) ? "an id" : null;
    }

    /** Words such as "paid" and "lipid" end in "id" too, so the numbers must be large, or run without many gaps. */
    private static boolean mayBeId(String name, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return name.toLowerCase(Locale.ROOT).endsWith("id")
                && (range.getMin() >= LARGE || range.getMax() - range.getMin() < 1.2 * values.length);
    }

    static boolean isDateOrTime(String text) {
        return DATE_OR_TIME.matcher(text).matches();
    }

    private static @Nullable String byLevels(Levels levels, String name) {
        long cells = levels.cells(level -> true);
        int distinct = levels.distinct();
        if (distinct == 0 || (isPunctuation(name) && levels.distinct(Exclusions::isPunctuation) == distinct)) {
            return "no values";
        }
        if (2 * levels.distinct(Exclusions::isDateOrTime) > distinct) {
            return "dates or times";
        }
        boolean labels = distinct > Column.MAX_LEVELS
                || (distinct == cells && cells >= FEWEST_TO_JUDGE)
                || (distinct > MANY_LEVELS && 2L * distinct > cells);
        return labels ? "text that differs from row to row" : null;
    }

    private static boolean isPunctuation(String text) {
        return text.chars().allMatch(c -> c == ',' || c == ';');
    }
}
