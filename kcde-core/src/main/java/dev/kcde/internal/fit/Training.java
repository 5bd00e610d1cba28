package dev.kcde.internal.fit;

import dev.kcde.internal.data.Copies;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.encode.Encoding;

/**
 * What a method learns from.
 *
 * @param observations the usable rows in the user's columns, in canonical order, and so sorted by y
 * @param rows the same rows encoded: every column varies, none has a gap, and the numeric ones come first
 * @param units who is left out with whom
 * @param ties how y is rounded
 */
public record Training(
        Observations observations, Encoding encoding, Rows rows, Units units, Ties ties, Options options) {
    /** Finds the copies among the rows, which takes a pass over them: keep the result. */
    public Copies copies() {
        return new Copies(observations.rows(), ties);
    }

    public Training with(Options other) {
        return new Training(observations, encoding, rows, units, ties, other);
    }
}
