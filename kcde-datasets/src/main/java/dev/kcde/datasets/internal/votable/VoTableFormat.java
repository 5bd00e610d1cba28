package dev.kcde.datasets.internal.votable;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;

/** One table of a VOTable, read a row at a time. */
public final class VoTableFormat implements Format {
    @Override
    public boolean recognises(String start) {
        boolean inLongComment = start.startsWith("<?xml") && start.lastIndexOf("<!--") > start.lastIndexOf("-->");
        return inLongComment || (start.contains("VOTABLE") && start.matches("(?s)(\357\273\277)?\\s*+<.*"));
    }

    @Override
    public RowSource open(Input input, Settings settings, Report report) throws IOException {
        Decoding decoding = new Decoding("VOTable", report);
        return decoding.run(() -> VoTable.open(input, settings.table(), decoding));
    }
}
