package dev.kcde.datasets.internal.column;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.spelling.Accents;
import dev.kcde.datasets.internal.spelling.Booleans;
import dev.kcde.datasets.internal.spelling.Dates;
import dev.kcde.datasets.internal.spelling.Floats;
import dev.kcde.datasets.internal.spelling.Missing;
import dev.kcde.datasets.internal.spelling.Moment;
import dev.kcde.datasets.internal.spelling.Numerals;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the cells of the current row their meaning, as numbers, levels or missing values, whatever the format. */
public final class Cells {
    private static final Pattern ZERO_FRACTION = Pattern.compile("-?\\d++\\.0++");

    private final RowSource rows;
    private final ColumnNames names;
    private final Settings options;
    private final Missing missing;
    private final Report report;
    private final boolean[] singlePrecision;

    public Cells(RowSource rows, Settings options, Report report) {
        this.rows = rows;
        this.report = report;
        this.options = options;
        names = new ColumnNames(rows.names(), report);
        missing = new Missing(options.missing());
        singlePrecision = new boolean[names.size()];
        for (int c = 0; c < singlePrecision.length; c++) {
            singlePrecision[c] = rows.type(c) == RowSource.Type.FLOAT;
        }
    }

    public Report report() {
        return report;
    }

    public RowSource rows() {
        return rows;
    }

    public ColumnNames names() {
        return names;
    }

    public List<String> missingCodes() {
        return options.missing();
    }

    @Nullable
    Boolean dayFirst() {
        return options.dayFirst();
    }

    /** Returns a cell's number, or NaN if it is missing or a word. */
    double number(int column) {
        double value = rows.number(column);
        if (missing.isGiven(value, singlePrecision[column])) {
            return Double.NaN;
        }
        if (Math.abs(value) > Limits.MAGNITUDE) {
            throw refusal(
                    column, "is infinite or too large; if it means 'no value', give it to " + report.option("missing"));
        }
        return value;
    }

    /** Returns whether a cell for which {@link #number} gave NaN is a word, and not a missing value. */
    boolean isWord(int column) {
        return Double.isNaN(rows.number(column)) && isWord(strip(rows.text(column)));
    }

    boolean isWord(String text) {
        return !missing.isNoNumber(text);
    }

    /** Returns a cell's number, or NaN if it is missing, and refuses a word. */
    public double requireNumber(int column) {
        double value = number(column);
        if (Double.isNaN(value) && isWord(column)) {
            throw refusal(
                    column,
                    "is not a number; mend the cell, or give it to " + report.option("missing")
                            + " if it means 'no value'");
        }
        return value;
    }

    /** As {@link #requireNumber}, for a model's column, which may be one of dates or of times of day. */
    public double requireValue(int column, Column known) {
        boolean isClock = known.period() == Moment.HOURS && Double.isNaN(rows.number(column));
        Moment moment = known.isDate() || isClock ? moment(column) : null;
        if (moment == null || isClock != (moment.kind() == Moment.Kind.TIME_OF_DAY)) {
            if (known.isDate() && !isMissing(column)) {
                throw notADate(column, "");
            }
            return known.isDate() ? Double.NaN : requireNumber(column);
        }
        Boolean order = dayFirst();
        if (order == null && moment.dependsOnOrder()) {
            throw ambiguousDate(column);
        }
        return requireOrder(column, moment, order == null || order);
    }

    /** Returns a cell's date or time of day; null if it is missing or holds anything else. */
    @Nullable
    Moment moment(int column) {
        String text = strip(rows.text(column));
        return missing.isGiven(text) || !Double.isNaN(Numerals.plain(text)) ? null : Dates.read(text);
    }

    boolean isMissing(int column) {
        String text = strip(rows.text(column));
        return missing.isNoNumber(text) || missing.isGiven(text);
    }

    double requireOrder(int column, Moment moment, boolean isDayFirst) {
        if (Double.isNaN(moment.read(isDayFirst))) {
            throw refusal(
                    column,
                    "is no date if the " + (isDayFirst ? "day" : "month") + " comes first; mend it, or give "
                            + report.option("dayFirst", !isDayFirst) + " if all the dates are like it");
        }
        return moment.read(isDayFirst);
    }

    InvalidInputException ambiguousDate(int column) {
        return refusal(
                column,
                "leaves open whether the day or the month comes first; give " + report.option("dayFirst", true) + " or "
                        + report.option("dayFirst", false));
    }

    InvalidInputException notADate(int column, String otherRemedy) {
        return refusal(
                column,
                "is not a date such as 2024-03-31 or 2024-03-31 14:30; mend the cell, or give it to "
                        + report.option("missing") + " if it means 'no value'" + otherRemedy);
    }

    /** As {@link #requireNumber}, but a float becomes the decimal that it stands for, as y must meet bounds exactly. */
    public double response(int column) {
        double value = requireNumber(column);
        return singlePrecision[column] && value == (float) value ? Floats.widen((float) value) : value;
    }

    /**
     * Returns a cell's level, or null if it is missing. Accents are composed and 3.0 becomes 3, so that one level
     * stays one whichever program saved it.
     *
     * @param known a model's column, whose own spelling of a level wins
     */
    public @Nullable String level(int column, @Nullable Column known) {
        String text = strip(rows.text(column));
        if (text.isEmpty() || missing.isGiven(text)) {
            return null;
        }
        if (known != null && known.code(text) != Column.UNSEEN) {
            return text;
        }
        if (Missing.isUsualAmongLevels(text) && !rows.isLiteral(column)) {
            return null;
        }
        String level = spelling(text);
        if (known == null || known.code(level) != Column.UNSEEN) {
            return level;
        }
        return known.code(level + ".0") != Column.UNSEEN ? level + ".0" : Booleans.among(known.levels(), level);
    }

    /** Returns the one way in which a level is spelt. */
    public static String spelling(String text) {
        return withoutZeroFraction(Accents.composed(text));
    }

    /** Returns a refusal that names the place, the column and the value of a cell. */
    InvalidInputException refusal(int column, String cause) {
        return report.refusal(
                rows.place() + ", column " + Report.quote(names.label(column)),
                Report.quote(rows.text(column)) + " " + cause);
    }

    private static String withoutZeroFraction(String text) {
        return text.endsWith("0")
                        && text.indexOf('.') > 0
                        && ZERO_FRACTION.matcher(text).matches()
                ? text.substring(0, text.indexOf('.'))
                : text;
    }

    private static String strip(String text) {
        return text.replace((char) 0xA0, ' ').trim();
    }
}
