package dev.kcde.cli.format;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.table.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The format that a file's name asks for. */
public final class TableFormat {
    private static final String GZIP = ".gz";

    /** Null for CSV. */
    private final TableWriter.@Nullable Format binary;

    private final boolean gzipped;

    private TableFormat(TableWriter.@Nullable Format binary, boolean gzipped) {
        this.binary = binary;
        this.gzipped = gzipped;
    }

    /** Refuses a name that promises a format that is not written. No file, or any other name, means CSV. */
    public static TableFormat of(@Nullable Path file) {
        String name = file == null ? "" : String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        boolean gzipped = name.endsWith(GZIP);
        String inner = gzipped ? name.substring(0, name.length() - GZIP.length()) : name;
        String extension = inner.substring(Math.max(0, inner.lastIndexOf('.')));
        return switch (extension) {
            case ".parquet", ".pq" -> new TableFormat(TableWriter.Format.PARQUET, gzipped);
            case ".fits", ".fit" -> new TableFormat(TableWriter.Format.FITS, gzipped);
            case ".xlsx",
                    ".xls",
                    ".ods",
                    ".feather",
                    ".arrow",
                    ".h5",
                    ".hdf5",
                    ".vot",
                    ".ecsv",
                    ".arff",
                    ".rds",
                    ".dta",
                    ".npy",
                    ".zip",
                    ".bz2",
                    ".xz",
                    ".zst" ->
                throw new InvalidInputException(
                        "-o cannot write " + extension + " files; end the name in .csv, .csv.gz, .parquet or .fits");
            default -> new TableFormat(null, gzipped);
        };
    }

    /** Writes a whole table to a stream, and leaves the stream open. */
    public void write(OutputStream out, List<TableOutput.Heading> headings, TableOutput.Rows rows) throws IOException {
        if (gzipped) {
            try (Gzip packed = new Gzip(out)) {
                writePlain(packed, headings, rows);
                packed.finish();
            }
        } else {
            writePlain(out, headings, rows);
        }
    }

    private void writePlain(OutputStream out, List<TableOutput.Heading> headings, TableOutput.Rows rows)
            throws IOException {
        try (TableOutput table =
                binary == null ? new CsvOutput(headings, out) : new BinaryOutput(binary, headings, out)) {
            rows.writeTo(table);
            table.finish();
        }
    }

    /** Digits pack little better at the slower levels. */
    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }

        @Override
        public void close() {
            def.end();
        }
    }
}
