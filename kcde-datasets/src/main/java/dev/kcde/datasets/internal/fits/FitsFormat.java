package dev.kcde.datasets.internal.fits;

import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;

/** The first binary table of a FITS file, or the one that the user chose. */
public final class FitsFormat implements Format {
    @Override
    public boolean recognises(String start) {
        return start.startsWith("SIMPLE  =");
    }

    @Override
    public RowSource open(Input input, Settings settings, Report report) throws IOException {
        return FitsRows.open(input.stream(), settings, report);
    }
}
