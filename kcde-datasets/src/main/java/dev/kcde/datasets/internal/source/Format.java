package dev.kcde.datasets.internal.source;

import java.io.IOException;

/** One kind of table file. Only {@link #open} may load a library, since every format is asked about every file. */
public interface Format {
    /** Returns whether a file is of this kind, given its first bytes as Latin-1 text. */
    boolean recognises(String start);

    /** Reads as far as the first row. */
    RowSource open(Input input, Settings settings, Report report) throws IOException;
}
