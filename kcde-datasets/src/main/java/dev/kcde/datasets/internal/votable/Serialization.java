package dev.kcde.datasets.internal.votable;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One way of writing a VOTable's rows. */
interface Serialization {
    /** Moves to the next row, and returns whether there is one. */
    boolean next() throws IOException, XMLStreamException;

    @Nullable
    Object value(int field, int element);
}
