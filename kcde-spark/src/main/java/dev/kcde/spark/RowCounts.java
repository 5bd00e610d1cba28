package dev.kcde.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.kcde.spark.internal.JavaSerialisation;
import java.io.Serializable;

/**
 * What a fit did with the rows that it was given.
 *
 * @param total how many there were
 * @param dropped how many lacked a value that the fit needs, or had an infinite one or a weight of 0
 * @param used how many of the others the model was fitted on
 */
@DefaultSerializer(JavaSerialisation.class)
public record RowCounts(long total, long dropped, long used) implements Serializable {
    /** Returns whether there were more usable rows than {@code maxRows}, so that the fit took a sample. */
    public boolean isSampled() {
        return used < total - dropped;
    }
}
