package dev.kcde.datasets.internal.fits;

import dev.kcde.datasets.internal.source.BulkStream;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.internal.run.Workers;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;

/** The rows of a FITS binary table, read one at a time, so that a catalogue may come through a pipe or gzip. */
final class FitsRows implements RowSource {
    private final InputStream in;
    private final FitsHeader header;
    private final Report report;
    private final List<FitsField> fields;
    private final List<String> names;
    private final ByteBuffer row;
    private final long rows;
    private final int extension;
    private final boolean chosenByUser;
    private long rowsRead;
    private boolean ended;

    private FitsRows(InputStream in, FitsHeader header, int extension, boolean chosenByUser, Report report) {
        this.in = in;
        this.header = header;
        this.extension = extension;
        this.chosenByUser = chosenByUser;
        this.report = report;
        long rowBytes = header.count("NAXIS1");
        Limits.requireRowBytes(rowBytes, report);
        fields = FitsField.of(header, (int) rowBytes, report);
        if (rowBytes == 0 || fields.isEmpty() || fields.size() > Limits.COLUMNS) {
            throw report.refusal(
                    "the FITS table must have from 1 to " + Limits.COLUMNS + " columns of numbers or text");
        }
        names = fields.stream().map(FitsField::name).toList();
        row = ByteBuffer.allocate((int) rowBytes);
        rows = header.count("NAXIS2");
    }

    static FitsRows open(InputStream stream, Settings options, Report report) throws IOException {
        InputStream in = new BufferedInputStream(withoutAvailable(stream), 1 << 16);
        boolean sawAsciiTable = false;
        for (int extension = 0; ; extension++) {
            FitsHeader header = FitsHeader.read(in, report);
            if (header == null && options.hdu() != null) {
                throw report.refusal(report.option("hdu") + " is " + options.hdu()
                        + ", but the file's last extension is " + (extension - 1));
            }
            if (header == null) {
                throw report.refusal(
                        sawAsciiTable
                                ? "the FITS file has an ASCII table, and only binary ones are read; save it as one, or as CSV"
                                : "the FITS file has no uncompressed binary table");
            }
            boolean wanted = options.hdu() == null || options.hdu() == extension;
            if (wanted && header.isPlainBinaryTable()) {
                return new FitsRows(in, header, extension, options.hdu() != null, report);
            }
            if (wanted && options.hdu() != null) {
                throw report.refusal("extension " + extension + " is not an uncompressed binary table; "
                        + report.option("hdu") + " chooses another");
            }
            sawAsciiTable |= header.text("XTENSION").equals("TABLE");
            if (!header.skipData(in, 0)) {
                throw report.refusal("the FITS file is cut short before its table");
            }
        }
    }

    /** A buffer asks how much is available, and a file stream on a pipe throws when asked. */
    private static InputStream withoutAvailable(InputStream in) {
        return new BulkStream() {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                Workers.checkInterrupt();
                return in.read(into, offset, length);
            }
        };
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Type type(int column) {
        return fields.get(column).type();
    }

    @Override
    public boolean next() throws IOException {
        if (rowsRead == rows) {
            if (!ended) {
                ended = true;
                readToEnd();
            }
            return false;
        }
        if (in.readNBytes(row.array(), 0, row.capacity()) < row.capacity()) {
            throw report.refusal("the FITS file is cut short: it ends after " + rowsRead + " of " + rows + " rows");
        }
        rowsRead++;
        return true;
    }

    /** Finds further tables to mention, and lets gzip reach its checksum. */
    private void readToEnd() throws IOException {
        boolean more = header.skipData(in, rows * row.capacity());
        for (int later = extension + 1; more; later++) {
            FitsHeader next = FitsHeader.read(in, report);
            if (next != null && next.isPlainBinaryTable() && !chosenByUser) {
                report.noteOnce(
                        "hdu",
                        "The table in extension " + extension + " is read; " + report.option("hdu", later)
                                + " reads the next one.");
            }
            more = next != null && next.skipData(in, 0);
        }
    }

    @Override
    public double number(int column) {
        FitsField field = fields.get(column);
        double value = field.number(row);
        if (field.isNullOnceShifted(value)) {
            report.noteOnce(
                    "null " + column,
                    "Column " + Report.quote(field.name()) + " holds " + field.text(row)
                            + ", its TNULL with TZERO added, which is read as a value; if it means 'no value', give it to "
                            + report.option("missing") + ".");
        }
        return value;
    }

    @Override
    public String text(int column) {
        return fields.get(column).text(row);
    }

    @Override
    public boolean isLiteral(int column) {
        return true;
    }

    @Override
    public String place() {
        return "row " + rowsRead;
    }
}
