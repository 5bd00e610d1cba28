package dev.kcde.internal.fixed;

import dev.kcde.internal.data.Rows;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Rows of several responses under a product of Gaussian kernels. The density of one response given any others is then
 * equation 1 with those others among its x columns. A place counts as in an array of bandwidths: y, then each column.
 *
 * @param rows have the last response as their y, and the others as their last numeric columns
 */
public record ProductRows(Rows rows, int responses) {
    public int place(int response) {
        return response == responses - 1 ? 0 : numericX() + 1 + response;
    }

    private int numericX() {
        return rows.numericColumns() - (responses - 1);
    }

    /** The places of a response, and then of the columns that it is conditioned on. */
    public int[] places(int response, IntPredicate given) {
        IntStream.Builder places = IntStream.builder().add(place(response));
        IntStream.rangeClosed(1, numericX()).forEach(places);
        IntStream.range(0, responses).filter(given).map(this::place).forEach(places);
        IntStream.rangeClosed(rows.numericColumns() + 1, rows.columns()).forEach(places);
        return places.build().toArray();
    }

    /** Those of a response given the ones before it. */
    public int[] linkPlaces(int response) {
        return places(response, other -> other < response);
    }

    public Rows select(int[] places) {
        double[][] x = Arrays.copyOf(rows.x(), rows.columns() + 1);
        x[rows.columns()] = rows.y();
        int[] columns = Arrays.stream(places)
                .map(place -> place == 0 ? rows.columns() : place - 1)
                .toArray();
        return new Rows(x, Arrays.copyOf(rows.categorical(), x.length), x[columns[0]], rows.weights())
                .withOrder(Arrays.copyOf(rows.ordered(), x.length))
                .selectColumns(Arrays.copyOfRange(columns, 1, columns.length));
    }
}
