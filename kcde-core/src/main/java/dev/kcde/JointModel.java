package dev.kcde;

import dev.kcde.internal.data.JointObservations;
import dev.kcde.internal.file.ModelFile;
import dev.kcde.internal.fit.Fitted;
import dev.kcde.internal.fit.JointFitted;
import dev.kcde.internal.io.AtomicFile;
import dev.kcde.internal.joint.Chain;
import dev.kcde.internal.joint.ExactProjections;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A fitted estimate of f(a, b, … | x), from {@link Estimator#fitJoint}. Immutable, and safe to query from many threads. */
public final class JointModel implements AnyModel {
    private final JointFitted fitted;
    private final List<Model> chain;

    JointModel(JointFitted fitted) {
        this.fitted = fitted;
        chain = fitted.links().stream().map(Model::new).toList();
    }

    static JointModel chained(Estimator estimator, JointSample sample) {
        JointObservations table = sample.observations();
        table.requireFullRank();
        return new JointModel(new JointFitted(
                IntStream.range(0, table.responses())
                        .mapToObj(k -> estimator.fit(new Sample(table.link(k))).fitted())
                        .toList(),
                null));
    }

    /**
     * Returns the joint distribution at an x, which is given as to {@link Model#given(double...)}.
     *
     * @throws InvalidInputException if the model {@linkplain #canAnswer cannot answer} this x
     */
    public JointDistribution given(double... x) {
        double[] own = chain.get(0).checked(x).clone();
        Chain links = new Chain(fitted.links().stream().map(Fitted::stage).toList(), own);
        ExactProjections exact = fitted.exact();
        return new JointDistribution(links, exact == null ? links : exact.at(own), Model.isPartial(own));
    }

    /**
     * Returns the joint distribution at an x, which is given as to {@link Model#given(Map)}.
     *
     * @throws InvalidInputException as that does
     */
    public JointDistribution given(Map<String, ?> x) {
        return given(chain.get(0).values(x));
    }

    /**
     * As {@link Model#givenEach}: applies a function to each row's number and distribution.
     *
     * @throws InvalidInputException if {@code threads} is under 1, or the model {@linkplain #canAnswer cannot answer} a row
     */
    public <T extends @Nullable Object> List<T> givenEach(
            List<double[]> rows, int threads, BiFunction<Integer, JointDistribution, T> function) {
        return Model.each(rows, threads, (row, x) -> function.apply(row, given(x)));
    }

    @Override
    public boolean canAnswer(double[] x) {
        return chain.get(0).canAnswer(x);
    }

    @Override
    public List<Column> columns() {
        return chain.get(0).columns();
    }

    /** Returns the names of the responses, in order. */
    public List<String> responseNames() {
        return chain.stream().map(Model::yName).toList();
    }

    /**
     * Returns a model of each response, whose columns are x and then the responses before it. Their densities multiply to
     * the joint one. Each has its own summary; the first also tells the method, the settings and how queries are read.
     */
    public List<Model> chain() {
        return chain;
    }

    /**
     * Returns the sum of the chain's {@linkplain FitSummary#leaveOneOut held-out scores}: the mean joint log density of rows
     * left out. Its standard error takes the terms as uncorrelated.
     */
    public Estimate leaveOneOut() {
        return chain.stream()
                .map(link -> link.summary().leaveOneOut())
                .reduce((a, b) -> new Estimate(
                        a.value() + b.value(),
                        Math.hypot(a.standardError(), b.standardError()),
                        Math.min(a.count(), b.count())))
                .orElseThrow();
    }

    /** Returns the warnings of the whole chain, each once. */
    public List<Warning> warnings() {
        return chain.stream()
                .flatMap(link -> link.summary().warnings().stream())
                .distinct()
                .toList();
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
     * Reads a joint model, which then predicts to the bit as the one that was saved.
     *
     * @throws ModelFormatException as {@link AnyModel#load} does, or if the file holds one response
     * @throws IOException if the file cannot be read
     */
    public static JointModel load(Path path) throws IOException {
        if (AnyModel.load(path) instanceof JointModel joint) {
            return joint;
        }
        throw new ModelFormatException(path + " is a model of one response, where one of several is needed", null);
    }

    @Override
    public String toString() {
        return "JointModel[" + chain.get(0).method() + ", " + columns() + " -> " + responseNames() + "]";
    }
}
