package dev.kcde.internal.codec;

import java.io.IOException;

/** Something that a model file can hold: a stage, or a learner or a table inside one. Immutable. */
public interface Part {
    /** The codec that reads what {@link #write} writes. It must be in the list of {@code internal.file.Codecs}. */
    Codec codec();

    /** Writes the fields of the codec's newest version. */
    void write(PartWriter out) throws IOException;
}
