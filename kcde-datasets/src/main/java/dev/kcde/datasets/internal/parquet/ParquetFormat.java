package dev.kcde.datasets.internal.parquet;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;
import java.nio.channels.FileChannel;

/** A Parquet file, read a page at a time. */
public final class ParquetFormat implements Format {
    @Override
    public boolean recognises(String start) {
        return start.startsWith("PAR1\025") || start.equals("PAR1");
    }

    @Override
    public RowSource open(Input input, Settings settings, Report report) throws IOException {
        Decoding decoding = new Decoding("Parquet file", report);
        FileChannel file = input.channel();
        return decoding.run(() -> ParquetFile.open(file, decoding));
    }
}
