package dev.kcde;

import dev.kcde.internal.data.JointObservations;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Rows of x columns and several numeric responses. Immutable. */
public final class JointSample {
    /** The most responses that a sample may have. */
    public static final int MAX_RESPONSES = JointObservations.MAX_RESPONSES;

    private final JointObservations observations;
    private final Sample whole;

    private JointSample(JointObservations observations) {
        this.observations = observations;
        whole = new Sample(observations.last());
    }

    /**
     * Takes a sample's y and some of its x columns as the responses. Its other columns stay x, and its weights, groups and
     * times carry over.
     *
     * @param responses their names, in the order that a model will chain them
     * @throws InvalidInputException unless these are 2 to 8 distinct numeric columns without gaps, y among them, that leave an x
     */
    public static JointSample of(Sample sample, List<String> responses) {
        return new JointSample(JointObservations.of(sample.observations(), responses));
    }

    /** Returns the number of rows. */
    public int size() {
        return whole.size();
    }

    /** Returns the x columns, in order. */
    public List<Column> columns() {
        return whole.columns().subList(0, observations.columns());
    }

    /** Returns the names of the responses, in order. */
    public List<String> responseNames() {
        return observations.names();
    }

    /**
     * Returns the x values of one row, counted from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public double[] x(int row) {
        return Arrays.copyOf(whole.x(row), observations.columns());
    }

    /**
     * Returns the responses of one row.
     *
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public double[] y(int row) {
        return IntStream.range(0, observations.responses())
                .mapToDouble(k -> observations.values(k)[row])
                .toArray();
    }

    /**
     * Returns the same rows with only one of the responses, counted from 0.
     *
     * @throws IndexOutOfBoundsException if there is no such response
     */
    public Sample marginal(int response) {
        return new Sample(observations.marginal(Objects.checkIndex(response, observations.responses())));
    }

    /**
     * Returns the given rows, in the given order.
     *
     * @throws InvalidInputException if no row is given
     * @throws IndexOutOfBoundsException if there is no such row
     */
    public JointSample select(int... rowNumbers) {
        return new JointSample(
                new JointObservations(whole.select(rowNumbers).observations(), observations.responses()));
    }

    JointObservations observations() {
        return observations;
    }

    @Override
    public String toString() {
        return "JointSample[" + size() + " rows, " + columns() + " -> " + responseNames() + "]";
    }
}
