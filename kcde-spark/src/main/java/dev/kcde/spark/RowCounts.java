package dev.kcde.spark;

import java.io.Serializable;

/**
 * What a fit did with the rows that it was given.
 *
 * @param total how many there were
 * @param dropped how many had a null, NaN or infinite value, or a weight of 0
 * @param used how many of the others the model was fitted on
 */
public record RowCounts(long total, long dropped, long used) implements Serializable {
    /** Returns whether there were more usable rows than {@code maxRows}, so that the fit took a sample. */
    public boolean isSampled() {
        return used < total - dropped;
    }
}
