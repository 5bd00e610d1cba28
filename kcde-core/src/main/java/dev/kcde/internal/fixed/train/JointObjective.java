package dev.kcde.internal.fixed.train;

import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.fixed.ProductRows;
import dev.kcde.internal.run.Workers;
import java.util.List;
import java.util.stream.IntStream;

/** The criterion of one response or several: the sum of that of each, given x and the responses before it. */
final class JointObjective {
    private final List<int[]> places;
    private final List<Objective> links;

    JointObjective(ProductRows product, Units units, Objective.Problem problem, int[] queries, Workers workers) {
        places = IntStream.range(0, product.responses())
                .mapToObj(product::linkPlaces)
                .toList();
        links = places.stream()
                .map(each -> new Objective(product.select(each), units, problem, queries, workers))
                .toList();
    }

    /** As {@link Objective#evaluate}, for which all responses but the last are columns. */
    Evaluation evaluate(double[] bandwidths) {
        double value = 0;
        double[] gradient = new double[bandwidths.length];
        for (int k = 0; k < links.size(); k++) {
            int[] at = places.get(k);
            Evaluation link = links.get(k).evaluate(Rows.gather(bandwidths, at));
            value += link.value();
            for (int i = 0; i < at.length; i++) {
                // A y's derivative is by the log of its bandwidth, and a column's by the log of the reciprocal.
                gradient[at[i]] += i == 0 && at[i] != 0 ? -link.gradient()[i] : link.gradient()[i];
            }
        }
        return new Evaluation(value, gradient);
    }
}
