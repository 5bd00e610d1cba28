package dev.kcde;

import org.jspecify.annotations.Nullable;

/**
 * Reads what is wanted from one row's distribution, in {@link Model#givenEach}. It is called from several threads.
 *
 * @param <T> what it reads
 */
@FunctionalInterface
public interface RowFunction<T extends @Nullable Object> {
    /** Returns the result for a row, counted from 0. */
    T apply(int row, ConditionalDistribution distribution);
}
