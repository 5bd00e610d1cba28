package dev.kcde.datasets.table;

import dev.kcde.Column;
import dev.kcde.InvalidInputException;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Gives the cells of the current row their meaning, as numbers, levels or missing values, whatever the format. */
final class Cells {
    private final RowSource rows;
    private final ColumnNames names;
    private final Missing missing;
    private final Report report;
    private final boolean[] singlePrecision;

    Cells(RowSource rows, ReadOptions options, Report report) {
        this.rows = rows;
        this.report = report;
        names = new ColumnNames(rows.names(), report);
        missing = new Missing(options);
        singlePrecision = new boolean[names.size()];
        for (int c = 0; c < singlePrecision.length; c++) {
            singlePrecision[c] = rows.type(c) == RowSource.Type.FLOAT;
        }
    }

    RowSource rows() {
        return rows;
    }

    ColumnNames names() {
        return names;
    }

    /** Returns a cell's number, or NaN if it is missing or a word. */
    double number(int column) {
        double value = rows.number(column);
        if (missing.isGiven(value, singlePrecision[column])) {
            return Double.NaN;
        }
        if (Math.abs(value) > Limits.MAGNITUDE) {
            throw refusal(column, "is infinite or too large; if it means 'no value', give it to --missing");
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
    double requireNumber(int column) {
        double value = number(column);
        if (Double.isNaN(value) && isWord(column)) {
            throw refusal(column, "is not a number; mend the cell, or give it to --missing if it means 'no value'");
        }
        return value;
    }

    /**
     * Returns a cell's level, or null if it is missing. Accents are composed and 3.0 becomes 3, so that one level
     * stays one whichever program saved it.
     *
     * @param known a model's column, whose own spelling of a level wins
     */
    @Nullable
    String level(int column, @Nullable Column known) {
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
        String level = withoutZeroFraction(Normalizer.normalize(text, Normalizer.Form.NFC));
        return known != null && known.code(level + ".0") != Column.UNSEEN ? level + ".0" : level;
    }

    /** Returns a refusal that names the place, the column and the value of a cell. */
    InvalidInputException refusal(int column, String cause) {
        return report.refusal(
                rows.place() + ", column " + Report.quote(names.label(column)),
                Report.quote(rows.text(column)) + " " + cause);
    }

    private static String withoutZeroFraction(String text) {
        return text.endsWith("0") && text.indexOf('.') > 0 && text.matches("-?\\d++\\.0++")
                ? text.substring(0, text.indexOf('.'))
                : text;
    }

    private static String strip(String text) {
        return text.replace((char) 0xA0, ' ').trim();
    }
}
