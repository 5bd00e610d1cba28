package dev.kcde.internal.auto;

import dev.kcde.internal.codec.Part;
import java.util.List;

/** Gives a forecast at a scaled x. Immutable and thread-safe. */
public interface Forecaster extends Part {
    Forecast at(double[] x, Support support);

    /** The forecasters inside it, of which one query need not reach all. */
    default List<Forecaster> branches() {
        return List.of();
    }
}
