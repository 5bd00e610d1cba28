package dev.kcde.internal.data;

import dev.kcde.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A table with several numeric responses.
 *
 * @param last has the last response as its y, and the others as its last x columns
 */
public record JointObservations(Observations last, int responses) {
    public static final int MAX_RESPONSES = 8;

    /** What is left of a response's variance, beside the earlier ones, by rounding alone. */
    private static final double LEAST_OWN_SHARE = 1e-12;

    /** Takes the names of the table's y and of some of its x columns, in any order. */
    public static JointObservations of(Observations table, List<String> names) {
        if (names.size() < 2 || names.size() > MAX_RESPONSES) {
            throw new InvalidInputException(
                    "a joint model takes 2 to " + MAX_RESPONSES + " responses, but got " + names.size() + ": " + names);
        }
        if (!names.contains(table.yName())) {
            throw new InvalidInputException(
                    "the responses " + names + " must include the sample's y, '" + table.yName() + "'");
        }
        List<String> columns = table.variables().stream().map(Variable::name).toList();
        int[] chosen = names.stream()
                .mapToInt(name -> name.equals(table.yName()) ? columns.size() : columns.indexOf(name))
                .toArray();
        for (int k = 0; k < chosen.length; k++) {
            String name = names.get(k);
            if (chosen[k] < 0 || names.indexOf(name) < k || (chosen[k] == columns.size() && columns.contains(name))) {
                throw new InvalidInputException("the response '" + name + "' is "
                        + (chosen[k] < 0 ? "not a column of the sample" : "named twice"));
            }
            Variable response = table.variable(chosen[k]);
            if (!response.equals(Variable.plain(name, List.of()))) {
                throw new InvalidInputException(
                        "each of several responses must be a number in every row, but '" + name + "' "
                                + (response.isCategorical()
                                        ? "has levels"
                                        : response.hasGaps() ? "has gaps" : "is a date or cyclic"));
            }
        }
        int[] x = IntStream.range(0, columns.size())
                .filter(c -> !names.contains(columns.get(c)))
                .toArray();
        if (x.length == 0) {
            throw new InvalidInputException("a sample needs at least one x column beside its responses");
        }
        return new JointObservations(
                table.arranged(
                        IntStream.concat(Arrays.stream(x), Arrays.stream(chosen, 0, chosen.length - 1))
                                .toArray(),
                        chosen[chosen.length - 1]),
                names.size());
    }

    public int columns() {
        return last.variables().size() - (responses - 1);
    }

    public List<String> names() {
        return IntStream.range(0, responses)
                .mapToObj(k -> last.variable(columns() + k).name())
                .toList();
    }

    public double[] values(int response) {
        return last.values(columns() + response);
    }

    /** A response, given x and the responses before it. */
    public Observations link(int response) {
        return last.arranged(IntStream.range(0, columns() + response).toArray(), columns() + response);
    }

    /** A response, given x alone. */
    public Observations marginal(int response) {
        return last.arranged(IntStream.range(0, columns()).toArray(), columns() + response);
    }

    /** Refuses responses that lie on a line or a plane, and so have no joint density. */
    public void requireFullRank() {
        List<double[]> basis = new ArrayList<>();
        for (int k = 0; k < responses; k++) {
            if (!Statistics.varies(values(k))) {
                throw new InvalidInputException("'" + names().get(k) + "' is constant (" + values(k)[0]
                        + " in every row), so it has no density");
            }
            double mean = Statistics.mean(values(k), null);
            double[] own =
                    unit(Arrays.stream(values(k)).map(value -> value - mean).toArray());
            for (double[] earlier : basis) {
                double shared = dot(own, earlier);
                Arrays.setAll(own, row -> own[row] - shared * earlier[row]);
            }
            if (dot(own, own) < LEAST_OWN_SHARE) {
                throw new InvalidInputException(
                        "the response '" + names().get(k) + "' is identical to, or a linear function of, '"
                                + String.join("' and '", names().subList(0, k))
                                + "', so they have no joint density; leave one out");
            }
            basis.add(unit(own));
        }
    }

    private static double[] unit(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        return Arrays.stream(vector).map(value -> value / length).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
