package dev.kcde.internal.joint;

import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.distribution.Parts;
import dev.kcde.internal.run.Lazy;
import dev.kcde.internal.stage.Answer;
import dev.kcde.internal.stage.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** f(a | x) f(b | a, x) and so on, at one x. It projects by numerical integration. */
public final class Chain implements Projections {
    /** The third and later marginals are mixtures over so many evenly spread paths. */
    private static final int PATHS = 128;

    /** The square roots of primes, whose multiples fill the unit cube evenly. */
    private static final double[] STRIDES = IntStream.of(5, 2, 3, 7, 11, 13)
            .mapToDouble(Math::sqrt)
            .map(root -> (1 + root) / 2)
            .toArray();

    private final List<Stage> links;
    private final double[] x;
    private final Answer first;
    private final Lazy<List<List<Distribution>>> paths = new Lazy<>(this::walkPaths);

    public Chain(List<Stage> links, double[] x) {
        this.links = links;
        this.x = x;
        first = links.get(0).given(x);
    }

    public int responses() {
        return links.size();
    }

    /** A response given the first values of y, which are those before it. */
    public Answer link(int response, double... y) {
        if (response == 0) {
            return first;
        }
        double[] row = Arrays.copyOf(x, x.length + response);
        System.arraycopy(y, 0, row, x.length, response);
        return links.get(response).given(row);
    }

    /** The log density of the responses from one on, given those before it. */
    public double logDensity(int from, double[] y) {
        double sum = 0;
        for (int k = from; k < y.length && sum > Double.NEGATIVE_INFINITY; k++) {
            sum += link(k, y).distribution().logDensity(y[k]);
        }
        return sum;
    }

    /** Picks each response in turn, from its distribution and its number. */
    public double[] walk(ToDoubleBiFunction<Distribution, Integer> pick) {
        double[] y = new double[responses()];
        Arrays.setAll(y, k -> pick.applyAsDouble(link(k, y).distribution(), k));
        return y;
    }

    @Override
    public Distribution marginal(int response) {
        if (response == 0) {
            return first.distribution();
        }
        if (response == 1) {
            SortedMap<Double, Double> nodes =
                    Quadrature.nodes(first.distribution(), a -> link(1, a).distribution());
            return Parts.mixture(
                    nodes.keySet().stream().map(a -> link(1, a).distribution()).toList(),
                    nodes.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
        double[] shares = new double[PATHS];
        Arrays.fill(shares, 1.0 / PATHS);
        return Parts.mixture(
                paths.get().stream().map(path -> path.get(response)).toList(), shares);
    }

    private List<List<Distribution>> walkPaths() {
        return IntStream.range(0, PATHS)
                .mapToObj(path -> {
                    List<Distribution> met = new ArrayList<>();
                    walk((distribution, k) -> {
                        met.add(distribution);
                        return k == responses() - 1
                                ? 0
                                : distribution.quantile(
                                        k == 0 ? (path + 0.5) / PATHS : (path + 0.5) * STRIDES[k - 1] % 1);
                    });
                    return List.copyOf(met);
                })
                .toList();
    }

    @Override
    public Distribution conditional(int response, double[] y) {
        Distribution prior = link(response, y).distribution();
        return response == responses() - 1
                ? prior
                : Posterior.of(prior, value -> {
                    double[] tried = y.clone();
                    tried[response] = value;
                    return logDensity(response + 1, tried);
                });
    }
}
