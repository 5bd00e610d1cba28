package dev.kcde.datasets.internal.binary;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One column's values: numbers, booleans, strings, or dates and times of {@code java.time}. */
@FunctionalInterface
public interface Values {
    /** Returns the value of a row, counted from 0; null if it has none. No earlier row is asked for afterwards. */
    @Nullable
    Object at(long row) throws IOException;
}
