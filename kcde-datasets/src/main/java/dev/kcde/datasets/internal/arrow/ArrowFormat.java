package dev.kcde.datasets.internal.arrow;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;
import java.nio.channels.FileChannel;

/** An Arrow IPC file, read a batch at a time. */
public final class ArrowFormat implements Format {
    @Override
    public boolean recognises(String start) {
        return start.startsWith("ARROW1\0");
    }

    @Override
    public RowSource open(Input input, Settings settings, Report report) throws IOException {
        Decoding decoding = new Decoding("Arrow file", report);
        FileChannel file = input.channel();
        return decoding.run(() -> ArrowFile.open(file, decoding));
    }
}
