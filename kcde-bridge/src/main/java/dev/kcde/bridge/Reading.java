package dev.kcde.bridge;

/**
 * Numbers to read from what each row of a {@link Batch} gives.
 *
 * @param <D> what a row gives
 */
public interface Reading<D> {
    /** Returns the numbers of the row that has this place in the batch. */
    double[] read(int row, D given);
}
