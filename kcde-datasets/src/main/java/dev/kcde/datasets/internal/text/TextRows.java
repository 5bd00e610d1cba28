package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Delimiter;
import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The rows of a text table whose layout is known. */
final class TextRows implements RowSource {
    private static final String ENCODING_TOPIC = "encoding";
    private static final String COMMENT_TOPIC = "comment";

    private static final Set<String> TOTALS = Set.of("total", "total:", "totals", "grand total", "sum");
    private static final int LONGEST_TOTAL = 11;

    private final Lines lines;
    private final Fields fields;
    private final TextLayout layout;
    private final Report report;
    private final NumberParser[] parsers;
    private final int width;
    private final boolean hashMayStartRow;

    /** In a table of one column, empty lines between values are missing values. These are still to be given. */
    private long gapsLeft;

    private boolean rowIsHeld;
    private boolean inGap;

    TextRows(Lines lines, TextLayout layout, Settings options, Report report) throws IOException {
        this.lines = lines;
        this.layout = layout;
        this.report = report;
        fields = new Fields(lines, layout.dialect());
        width = layout.names().size();
        parsers = NumberParser.forColumns(layout, options.decimal(), report, this::place);
        hashMayStartRow = options.comment() == null
                && !layout.dialect().isSpaced()
                && layout.sample().stream().anyMatch(row -> row.look(0) == HeadRow.Look.WORD);
        lines.skipTo(layout.firstLine());
    }

    static void noteLegacyEncoding(Report report, long line) {
        report.noteOnce(
                ENCODING_TOPIC,
                "Line " + line + " is not UTF-8, so such text is read as windows-1252;" + " "
                        + report.option("encoding") + " names another code page.");
    }

    @Override
    public List<String> names() {
        return layout.names();
    }

    @Override
    public Type type(int column) {
        return layout.types().get(column);
    }

    @Override
    public boolean hasRowNames() {
        return layout.hasRowNames();
    }

    @Override
    public boolean next() throws IOException {
        if (!rowIsHeld && !readRow()) {
            return false;
        }
        inGap = gapsLeft > 0;
        rowIsHeld = inGap;
        gapsLeft -= inGap ? 1 : 0;
        return true;
    }

    private boolean readRow() throws IOException {
        while (lines.next()) {
            if (fields.isEmptyLine()) {
                gapsLeft += width == 1 ? 1 : 0;
            } else if (fields.isComment()) {
                skipComment();
            } else {
                fields.split();
                int count = fields.count();
                if (count == width
                        || fields.isEmptyFrom(0)
                        || (count > width && count <= layout.mostCells() && fields.isEmptyFrom(width))) {
                    return true;
                }
                refuseUnlessRuler();
            }
        }
        return false;
    }

    private void skipComment() {
        Delimiter separator = layout.dialect().separator();
        String text = lines.text().strip();
        if (hashMayStartRow
                && !text.startsWith("# ")
                && (separator == null
                        || text.chars().filter(c -> c == separator.symbol()).count() >= width - 1)) {
            throw lines.refusal(
                    Report.quote(text) + " could be a row or a comment; give " + report.option("comment", "none")
                            + " to read such lines," + " or " + report.option("comment", "#") + " to skip them");
        }
        if (!layout.sample().isEmpty() && !report.hasNoted(COMMENT_TOPIC)) {
            report.noteOnce(
                    COMMENT_TOPIC,
                    "Comment lines among the rows are skipped, from line " + lines.number() + "; "
                            + report.option("comment", "none") + " reads them as rows.");
        }
    }

    private void refuseUnlessRuler() {
        if (!lines.text().matches("[-=+|\\s]{4,}")) {
            int count = fields.count();
            throw lines.refusal(
                    "the row has " + count + (count == 1 ? " cell" : " cells") + ", but the table has " + width
                            + (width == 1 ? " column: " : " columns: ") + Report.quote(lines.text())
                            + ". Mend or remove the line; if the table is misread, give " + report.option("separator")
                            + " or " + report.option("skipLines"));
        }
    }

    @Override
    public boolean isBlank() {
        return inGap || fields.isEmptyFrom(0);
    }

    @Override
    public boolean isTotal() {
        if (isAbsent(0)) {
            return false;
        }
        int length = fields.end(0) - fields.start(0);
        return length > 0
                && length <= LONGEST_TOTAL
                && lines.bytes()[fields.start(0)] >= 'A'
                && TOTALS.contains(Encodings.decode(lines.bytes(), fields.start(0), fields.end(0))
                        .toLowerCase(Locale.ROOT));
    }

    @Override
    public double number(int column) {
        return isAbsent(column)
                ? Double.NaN
                : parsers[column].parse(lines.bytes(), fields.start(column), fields.end(column));
    }

    @Override
    public String text(int column) {
        if (isAbsent(column)) {
            return "";
        }
        String text = Encodings.utf8(lines.bytes(), fields.start(column), fields.end(column));
        if (text != null) {
            return text;
        }
        noteLegacyEncoding(report, lines.number());
        return Encodings.legacy(lines.bytes(), fields.start(column), fields.end(column));
    }

    /** Unless the format declares it, quotes mark text, and only where the writer left some cell without them. */
    @Override
    public boolean isLiteral(int column) {
        if (!isAbsent(column) && layout.declaredText().test(column, text(column))) {
            return true;
        }
        return !isAbsent(column)
                && fields.isQuoted(column)
                && IntStream.range(hasRowNames() ? 1 : 0, fields.count())
                        .anyMatch(c -> !fields.isQuoted(c) && fields.end(c) > fields.start(c));
    }

    @Override
    public double weight() {
        return fields.weight();
    }

    @Override
    public String place() {
        return "line " + lines.number();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private boolean isAbsent(int column) {
        return inGap || column >= fields.count();
    }
}
