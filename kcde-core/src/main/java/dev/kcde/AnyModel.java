package dev.kcde;

import dev.kcde.internal.file.ModelFile;
import dev.kcde.internal.fit.JointFitted;
import dev.kcde.internal.io.FieldReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a model file holds: a {@link Model} of one response, or a {@link JointModel} of several. */
public sealed interface AnyModel permits Model, JointModel {
    /** Returns the x columns, in the order that a query takes them. */
    List<Column> columns();

    /** Returns whether a query may have this x: it has a finite value or an allowed gap in each column. */
    boolean canAnswer(double[] x);

    /**
     * Writes the model, training rows included, to a file. If that fails, an earlier file there is left whole.
     *
     * @throws IOException if the file cannot be written; the message names it
     */
    void save(Path path) throws IOException;

    /**
     * Writes the bytes of {@link #save} to a stream, and leaves it open.
     *
     * @throws IOException if the stream fails
     */
    void write(OutputStream out) throws IOException;

    /**
     * Reads a model of either kind.
     *
     * @throws ModelFormatException if the file is truncated, damaged, not a model, or from a newer version
     * @throws IOException if the file cannot be read
     */
    static AnyModel load(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new ModelFormatException(path + " is a folder, not a model file", null);
        }
        try (InputStream in = Files.newInputStream(path)) {
            return read(in, path.toString());
        }
    }

    /**
     * Reads a model as {@link #load} does from a stream, to its end, and leaves it open.
     *
     * @throws ModelFormatException if the bytes are truncated, damaged, not a model, or from a newer version
     * @throws IOException if the stream fails
     */
    static AnyModel read(InputStream in) throws IOException {
        return read(in, "the input");
    }

    private static AnyModel read(InputStream in, String source) throws IOException {
        try {
            JointFitted read = ModelFile.read(in);
            return read.links().size() == 1 ? new Model(read.links().get(0)) : new JointModel(read);
        } catch (FieldReader.Refusal e) {
            throw new ModelFormatException(source + " " + e.getMessage(), e);
        }
    }
}
