package dev.kcde.datasets.table;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Tells a table's format from its first bytes, and opens it. */
final class Formats {
    private static final int MAGIC_BYTES = 64;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String SAVE_AS_CSV = "; save the table as CSV";
    private static final String UNPACK = "; unpack it first (gzip is read as it is)";

    /** First bytes, as Latin-1 text, of files that people mistake for tables. */
    private static final String[][] FOREIGN = {
        {"PK\3\4", "a zip archive or a workbook (xlsx, ods); unpack it, or save the sheet as CSV"},
        {"\320\317\021\340", "an Excel workbook" + SAVE_AS_CSV},
        {"PAR1\025", "a Parquet file" + SAVE_AS_CSV},
        {"ARROW1\0", "an Arrow file" + SAVE_AS_CSV},
        {"\211HDF", "an HDF5 file" + SAVE_AS_CSV},
        {"\223NUMPY", "a NumPy array" + SAVE_AS_CSV},
        {"SQLite format 3", "an SQLite database" + SAVE_AS_CSV},
        {"%PDF-", "a PDF document" + SAVE_AS_CSV},
        {"BZh91AY", "compressed with bzip2" + UNPACK},
        {"\3757zXZ", "compressed with xz" + UNPACK},
        {"(\265/\375", "compressed with zstd" + UNPACK},
        {"<?xml", "XML, such as a VOTable; save the table as CSV or FITS"},
        {"<VOTABLE", "a VOTable; save it as CSV or FITS"},
        {"<!DOCTYPE", "a web page, not a table"},
        {"<html", "a web page, not a table"},
        {"{\"", "JSON" + SAVE_AS_CSV},
        {"[{", "JSON" + SAVE_AS_CSV},
        {"version https://git-lfs", "a Git LFS pointer, not the table that it stands for"},
    };

    private Formats() {}

    static InputStream decompress(InputStream stream, Report report) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, MAGIC_BYTES);
        return peek(in).startsWith("\037\213") ? new Gunzipped(in, report) : in;
    }

    static RowSource open(InputStream stream, ReadOptions options, Report report) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, MAGIC_BYTES);
        String magic = peek(in);
        if (magic.startsWith("SIMPLE  =")) {
            return FitsRows.open(in, options, report);
        }
        for (String[] foreign : FOREIGN) {
            if (magic.regionMatches(true, 0, foreign[0], 0, foreign[0].length()) && options.skipLines == null) {
                throw report.refusal("the file is " + foreign[1]);
            }
        }
        if (options.hdu != null) {
            throw report.refusal("--hdu is for FITS files, and this is not one");
        }
        return openText(Encodings.toUtf8(in, magic, options.encoding, report), options, report);
    }

    private static RowSource openText(InputStream utf8, ReadOptions options, Report report) throws IOException {
        Head head = Head.read(utf8, options, report);
        Layout layout;
        if (head.firstLine("").startsWith("# %ECSV")) {
            layout = EcsvHeader.read(head, report);
        } else if (head.firstLine("%").toLowerCase(Locale.ROOT).matches("(?s)@relation\\s.*")) {
            layout = ArffHeader.read(head, report);
        } else {
            layout = LayoutDetector.detect(head, options, report);
        }
        return new TextRows(new Lines(head.thenRest(utf8), report), layout, options, report);
    }

    private static String peek(PushbackInputStream in) throws IOException {
        byte[] first = in.readNBytes(MAGIC_BYTES);
        in.unread(first);
        return new String(first, StandardCharsets.ISO_8859_1);
    }

    /** A gzip stream whose damage is bad input, not a failure to read. */
    private static final class Gunzipped extends BulkStream {
        private final InputStream packed;
        private final Report report;
        private @Nullable GZIPInputStream unpacked;

        Gunzipped(InputStream in, Report report) {
            this.report = report;
            packed = new FilterInputStream(in) {
                @Override
                public int available() {
                    // Told 0 by a pipe, GZIPInputStream would end after the first of several members.
                    return 1;
                }
            };
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                if (unpacked == null) {
                    unpacked = new GZIPInputStream(packed, BUFFER_BYTES);
                }
                return unpacked.read(into, offset, length);
            } catch (EOFException | ZipException e) {
                throw report.refusal("the gzip data is damaged or cut short");
            }
        }

        @Override
        public void close() throws IOException {
            (unpacked == null ? packed : unpacked).close();
        }
    }
}
