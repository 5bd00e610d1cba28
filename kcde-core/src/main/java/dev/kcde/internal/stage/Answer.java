package dev.kcde.internal.stage;

import dev.kcde.internal.distribution.Distribution;

/**
 * A distribution, and how far to trust it.
 *
 * @param hasNeighbours whether any training row has a say in it
 * @param extrapolated whether x is unlike the training rows
 */
public record Answer(Distribution distribution, boolean hasNeighbours, boolean extrapolated) {}
