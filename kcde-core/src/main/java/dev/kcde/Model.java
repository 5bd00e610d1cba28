package dev.kcde;

import dev.kcde.internal.data.EpochSeconds;
import dev.kcde.internal.data.Require;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.file.ModelFile;
import dev.kcde.internal.fit.Fitted;
import dev.kcde.internal.fit.Provenance;
import dev.kcde.internal.io.AtomicFile;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A fitted estimate of f(y | x). Immutable, and safe to query from many threads. */
public final class Model implements AnyModel {
    private final Fitted fitted;
    private final Provenance provenance;
    private final Sample training;
    private final FitSummary summary;

    Model(Fitted fitted) {
        this.fitted = fitted;
        provenance = fitted.provenance();
        training = new Sample(fitted.training());
        summary = new FitSummary(fitted.summary(), training.columns());
    }

    /**
     * Returns the distribution of y at an x.
     *
     * @param x a value for each of the {@link #columns()}; for a categorical one, the level's {@linkplain Column#code code};
     *     NaN for a gap
     * @throws InvalidInputException if the model {@linkplain #canAnswer cannot answer} this x
     */
    public ConditionalDistribution given(double... x) {
        return new ConditionalDistribution(
                fitted.stage().given(checked(x)),
                isPartial(x),
                fitted.training().response().levels());
    }

    double[] checked(double[] x) {
        String fault = fault(x);
        if (fault != null) {
            throw new InvalidInputException(fault);
        }
        return x;
    }

    static boolean isPartial(double[] x) {
        return Statistics.present(x).length < x.length;
    }

    @Override
    public boolean canAnswer(double[] x) {
        return fault(x) == null;
    }

    private @Nullable String fault(double[] x) {
        List<Column> columns = columns();
        if (x.length != columns.size()) {
            return "the model needs " + columns.size() + " x values, for " + columns + ", but got " + x.length;
        }
        for (int c = 0; c < x.length; c++) {
            if (!Double.isFinite(x[c]) && !(Double.isNaN(x[c]) && columns.get(c).hasGaps())) {
                return "column '" + columns.get(c).name() + "' is " + x[c] + "; x must be finite";
            }
        }
        return null;
    }

    /**
     * Returns the distribution of y at an x given by column name: a {@link Number} for a numeric column, and for a
     * categorical one an object whose {@code toString} is the level. A date column also takes an {@code Instant}, a {@code
     * YearMonth}, and a local, offset or zoned date or time; a local one is read as UTC. Null or NaN is a gap. Other entries
     * are ignored.
     *
     * @throws InvalidInputException if a value is of the wrong kind, or is lacking in a column that had no gap
     */
    public ConditionalDistribution given(Map<String, ?> x) {
        return given(values(x));
    }

    double[] values(Map<String, ?> x) {
        double[] values = new double[columns().size()];
        Arrays.setAll(
                values, c -> value(columns().get(c), x.get(columns().get(c).name())));
        return values;
    }

    private static double value(Column column, @Nullable Object value) {
        if (value == null
                || (value instanceof Number number && Double.isNaN(number.doubleValue()) && column.hasGaps())) {
            if (!column.hasGaps()) {
                throw new InvalidInputException("column '" + column.name() + "' has no value");
            }
            return Double.NaN;
        }
        if (column.isCategorical()) {
            return column.code(value.toString());
        }
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        double seconds = column.isDate() ? EpochSeconds.of(value) : Double.NaN;
        if (Double.isNaN(seconds)) {
            throw new InvalidInputException("column '" + column.name() + "' needs a "
                    + (column.isDate() ? "date" : "number") + ", but got '" + value + "'");
        }
        return seconds;
    }

    /**
     * Applies a function to the distribution at each x, on several threads, and returns the results in the rows' order.
     * A distribution is let go as soon as the function returns.
     *
     * @throws InvalidInputException if {@code threads} is under 1, or the model {@linkplain #canAnswer cannot answer} a row
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted; its flag stays set
     */
    public <T extends @Nullable Object> List<T> givenEach(List<double[]> rows, int threads, RowFunction<T> function) {
        return each(rows, threads, (row, x) -> function.apply(row, given(x)));
    }

    static <T extends @Nullable Object> List<T> each(
            List<double[]> rows, int threads, BiFunction<Integer, double[], T> function) {
        Workers workers = new Workers(Require.atLeast("the number of threads", threads, 1));
        List<double[]> indexed = rows instanceof RandomAccess ? rows : new ArrayList<>(rows);
        List<T> results = new ArrayList<>(Collections.nCopies(rows.size(), null));
        workers.run(results.size(), row -> results.set(row, function.apply(row, indexed.get(row))));
        return Collections.unmodifiableList(results);
    }

    /** Returns the x columns, in the order that {@link #given(double...)} takes them. */
    @Override
    public List<Column> columns() {
        return training.columns();
    }

    /** Returns the name of the response. */
    public String yName() {
        return training.yName();
    }

    /** Returns the response as a column. If it is categorical, distributions are over the codes of its levels. */
    public Column response() {
        return training.response();
    }

    /** Returns which estimator made this model. */
    public Method method() {
        return provenance.method();
    }

    /** Returns the kernel over y. */
    public Kernel kernel() {
        return provenance.kernel();
    }

    /** Returns how the model takes y: as continuous, discrete or categorical. */
    public YType yType() {
        return provenance.yType();
    }

    /** Returns the text that stood for a missing value in the training table, and should do so in queries. */
    public List<String> missingCodes() {
        return training.missingCodes();
    }

    /** Returns the width of the training table if it had no header, and else 0. */
    public int unnamedColumns() {
        return training.unnamedColumns();
    }

    /** Returns whether dates such as 03/04/2020 in the training table had the day first, if it had any. */
    public Optional<Boolean> dayFirst() {
        return Optional.ofNullable(training.observations().source().dayFirst());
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

    /**
     * Returns the rows that the model keeps, in no promised order, and with numbers for the labels of any groups. Copies may be merged into
     * weights, and an auto model may keep only a sample of a large table.
     */
    public Sample training() {
        return training;
    }

    Fitted fitted() {
        return fitted;
    }

    @Override
    public void save(Path path) throws IOException {
        AtomicFile.write(path, this::write);
    }

    @Override
    public void write(OutputStream out) throws IOException {
        ModelFile.write(fitted, out);
    }

    /**
     * Reads a model, which then predicts to the bit as the one that was saved.
     *
     * @throws ModelFormatException if the file is truncated, damaged, not a model, of several responses, or from a newer version
     * @throws IOException if the file cannot be read
     */
    public static Model load(Path path) throws IOException {
        return single(AnyModel.load(path), path.toString());
    }

    /**
     * Reads a model as {@link #load} does from a stream, to its end, and leaves it open.
     *
     * @throws ModelFormatException if the bytes are truncated, damaged, not a model, of several responses, or from a newer version
     * @throws IOException if the stream fails
     */
    public static Model read(InputStream in) throws IOException {
        return single(AnyModel.read(in), "the input");
    }

    private static Model single(AnyModel model, String source) throws ModelFormatException {
        if (model instanceof JointModel joint) {
            throw new ModelFormatException(
                    source + " is a model of several responses, " + joint.responseNames()
                            + ", where one of a single response is needed",
                    null);
        }
        return (Model) model;
    }

    @Override
    public String toString() {
        return "Model[" + method() + ", " + summary.rows() + " rows, " + columns() + " -> " + yName() + "]";
    }
}
