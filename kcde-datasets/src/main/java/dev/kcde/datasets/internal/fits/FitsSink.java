package dev.kcde.datasets.internal.fits;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.output.CellSink;
import dev.kcde.datasets.internal.output.Stored;
import dev.kcde.datasets.internal.source.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Writes a FITS file with one binary table. An empty cell is NaN, the column's TNULL, or an empty string. */
public final class FitsSink implements CellSink {
    private static final int BLOCK = 2880;
    private static final int MOST_COLUMNS = 999;
    private static final int LONGEST_NAME = 68;
    private static final long NULL = Long.MIN_VALUE;

    private final OutputStream out;
    private final List<Stored> columns;
    private final ByteBuffer row;
    private final long dataBytes;

    /** Writes the headers. */
    public FitsSink(OutputStream out, List<Stored> columns, long rows) throws IOException {
        this.out = out;
        this.columns = columns;
        row = ByteBuffer.allocate(columns.stream().mapToInt(FitsSink::width).reduce(0, Math::addExact));
        dataBytes = rows * row.capacity();
        writeHeader(card("SIMPLE", "T") + card("BITPIX", 8) + card("NAXIS", 0) + card("EXTEND", "T"));
        StringBuilder cards = new StringBuilder(textCard("XTENSION", "BINTABLE")
                + card("BITPIX", 8)
                + card("NAXIS", 2)
                + card("NAXIS1", row.capacity())
                + card("NAXIS2", rows)
                + card("PCOUNT", 0)
                + card("GCOUNT", 1)
                + card("TFIELDS", columns.size()));
        for (int n = 1; n <= columns.size(); n++) {
            Stored column = columns.get(n - 1);
            cards.append(textCard("TTYPE" + n, column.name())).append(textCard("TFORM" + n, form(column)));
            if (column.type() == Stored.Type.INTEGER && column.hasEmpty()) {
                cards.append(card("TNULL" + n, NULL));
            }
        }
        writeHeader(cards.toString());
    }

    /** Refuses columns that a FITS header cannot list. */
    public static void requireNames(List<String> names) {
        String remedy = "; write Parquet or CSV";
        if (names.size() > MOST_COLUMNS) {
            throw new InvalidInputException(
                    "a FITS table holds at most " + MOST_COLUMNS + " columns, and this has " + names.size() + remedy);
        }
        for (String name : names) {
            if (!name.replace("'", "''").matches("[ -~]{0," + LONGEST_NAME + "}")) {
                throw new InvalidInputException("a FITS column cannot be named " + Report.quote(name)
                        + ", since a name is at most " + LONGEST_NAME + " characters of ASCII" + remedy);
            }
        }
    }

    private static int width(Stored column) {
        return column.type() == Stored.Type.TEXT ? Math.max(1, column.longestText()) : Long.BYTES;
    }

    private static String form(Stored column) {
        return switch (column.type()) {
            case INTEGER -> "K";
            case NUMBER -> "D";
            case TEXT -> width(column) + "A";
        };
    }

    private static String card(String key, Object value) {
        return String.format(Locale.ROOT, "%-8s= %20s%50s", key, value, "");
    }

    private static String textCard(String key, String value) {
        return String.format(
                Locale.ROOT, "%-8s= %-70s", key, String.format(Locale.ROOT, "'%-8s'", value.replace("'", "''")));
    }

    private void writeHeader(String cards) throws IOException {
        String text = cards + "END";
        out.write((text + " ".repeat(Math.floorMod(-text.length(), BLOCK))).getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void integer(int column, long value) {
        row.putLong(value);
    }

    @Override
    public void number(int column, double value) {
        row.putDouble(value);
    }

    @Override
    public void text(int column, byte[] utf8) {
        row.put(Arrays.copyOf(utf8, width(columns.get(column))));
    }

    @Override
    public void empty(int column) {
        switch (columns.get(column).type()) {
            case INTEGER -> integer(column, NULL);
            case NUMBER -> number(column, Double.NaN);
            case TEXT -> text(column, new byte[0]);
        }
    }

    @Override
    public void endRow() throws IOException {
        out.write(row.array());
        row.clear();
    }

    @Override
    public void finish() throws IOException {
        out.write(new byte[Math.floorMod(-dataBytes, BLOCK)]);
    }
}
