package dev.kcde.datasets.internal.xlsx;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;
import java.nio.file.Path;

/** One sheet of a workbook, read as the CSV that Excel would save of it, so that titles and units are found alike. */
public final class XlsxFormat implements Format {
    @Override
    public boolean recognises(String start) {
        return start.startsWith("PK\3\4");
    }

    @Override
    public RowSource open(Input input, Settings settings, Report report) throws IOException {
        Decoding decoding = new Decoding("workbook or zip archive", report);
        Path file = input.file();
        return decoding.run(() -> Workbook.open(file, settings, decoding));
    }
}
