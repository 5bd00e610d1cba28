package dev.kcde.cli;

import dev.kcde.Sample;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a sample of numeric columns as CSV: its x columns, then y. */
final class SampleCsv {
    private static final int ROWS_PER_WRITE = 1024;

    private SampleCsv() {}

    static void write(Sample sample, OutputStream out) throws IOException {
        Csv csv = new Csv();
        sample.columns().forEach(column -> csv.text(column.name()));
        csv.text(sample.yName()).endRow();
        for (int row = 0; row < sample.size(); row++) {
            for (double value : sample.x(row)) {
                csv.number(value);
            }
            csv.number(sample.y(row)).endRow();
            if (row % ROWS_PER_WRITE == 0) {
                csv.drainTo(out);
            }
        }
        csv.drainTo(out);
    }
}
