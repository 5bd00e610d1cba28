package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;

/** A text format whose header declares its columns. */
public interface Syntax {
    boolean recognises(Head head) throws IOException;

    RowSource open(Head head, Settings settings, Report report) throws IOException;
}
