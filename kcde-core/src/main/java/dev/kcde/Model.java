package dev.kcde;

import dev.kcde.internal.io.AtomicFile;
import dev.kcde.internal.mixture.Bounds;
import dev.kcde.internal.model.Smoother;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A fitted estimate of f(y | x). Immutable, and safe to query from many threads. */
public final class Model {
    /** The version of the file format that this library writes. It reads this one and every earlier one. */
    static final int FORMAT_VERSION = 1;

    private final Provenance provenance;
    private final Sample training;
    private final Smoother smoother;
    private final Domain domain;
    private final FitSummary summary;

    /** How a model was made. */
    record Provenance(
            Method method, Kernel kernel, Bounds bounds, Map<String, String> settings, String libraryVersion) {}

    Model(Provenance provenance, Sample training, Smoother smoother, Domain domain, FitSummary summary) {
        this.provenance = provenance;
        this.training = training;
        this.smoother = smoother;
        this.domain = domain;
        this.summary = summary;
    }

    /**
     * Returns the distribution of y at an x.
     *
     * @param x a value for each of the {@link #columns()}; for a categorical one, the level's {@linkplain Column#code code}
     */
    public ConditionalDistribution given(double... x) {
        List<Column> columns = columns();
        if (x.length != columns.size()) {
            throw new InvalidInputException(
                    "the model needs " + columns.size() + " x values, for " + columns + ", but got " + x.length);
        }
        for (int c = 0; c < x.length; c++) {
            if (!Double.isFinite(x[c])) {
                throw new InvalidInputException(
                        "column '" + columns.get(c).name() + "' is " + x[c] + "; x must be finite");
            }
        }
        Smoother.Answer answer = smoother.given(domain.activeValues(x), Smoother.ALL_ROWS);
        return new ConditionalDistribution(answer.density(), answer.hasNeighbours(), !domain.covers(x, answer));
    }

    /**
     * Returns the distribution of y at an x given by column name: a {@link Number} for a numeric column, and for a
     * categorical one an object whose {@code toString} is the level. Other entries are ignored.
     */
    public ConditionalDistribution given(Map<String, ?> x) {
        double[] values = new double[columns().size()];
        for (int c = 0; c < values.length; c++) {
            Column column = columns().get(c);
            Object value = x.get(column.name());
            if (value != null && column.isCategorical()) {
                values[c] = column.code(value.toString());
            } else if (value instanceof Number number) {
                values[c] = number.doubleValue();
            } else {
                throw new InvalidInputException("column '" + column.name() + "' "
                        + (value == null ? "has no value" : "needs a number, but got '" + value + "'"));
            }
        }
        return given(values);
    }

    /** Returns the x columns, in the order that {@link #given(double...)} takes them. */
    public List<Column> columns() {
        return training.columns();
    }

    /** Returns the name of the response. */
    public String yName() {
        return training.yName();
    }

    /** Returns which estimator made this model. */
    public Method method() {
        return provenance.method();
    }

    /** Returns the kernel over y. */
    public Kernel kernel() {
        return provenance.kernel();
    }

    /** Returns the lower bound on y, or negative infinity. */
    public double lowerBound() {
        return provenance.bounds().lower();
    }

    /** Returns the upper bound on y, or infinity. */
    public double upperBound() {
        return provenance.bounds().upper();
    }

    /** Returns the estimator's other settings by name, such as the seed, for the record. */
    public Map<String, String> settings() {
        return Collections.unmodifiableMap(provenance.settings());
    }

    /** Returns the version of the library that fitted this model. */
    public String libraryVersion() {
        return provenance.libraryVersion();
    }

    /** Returns what the fit found. */
    public FitSummary summary() {
        return summary;
    }

    /** Returns the rows that the model keeps, in no promised order. An adaptive model merges copies into weights. */
    public Sample training() {
        return training;
    }

    /** Writes the model, training rows included, to a file. If that fails, an earlier file there is left whole. */
    public void save(Path path) throws IOException {
        AtomicFile.write(path, this::write);
    }

    /** Writes the bytes of {@link #save} to a stream, and leaves it open. */
    public void write(OutputStream out) throws IOException {
        ModelWriter.write(this, out);
    }

    /**
     * Reads a model, which then predicts to the bit as the one that was saved.
     *
     * @throws ModelFormatException if the file is truncated, damaged, not a model, or from a newer version
     */
    public static Model load(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new ModelFormatException(path + " is a folder, not a model file", null);
        }
        try (InputStream in = Files.newInputStream(path)) {
            return ModelReader.read(in, path.toString());
        }
    }

    /** Reads a model as {@link #load} does from a stream, to its end, and leaves it open. */
    public static Model read(InputStream in) throws IOException {
        return ModelReader.read(in, "the input");
    }

    Smoother smoother() {
        return smoother;
    }

    Domain domain() {
        return domain;
    }

    @Override
    public String toString() {
        return "Model[" + method() + ", " + summary.rows() + " rows, " + columns() + " -> " + yName() + "]";
    }
}
