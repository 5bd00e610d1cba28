package dev.kcde.internal.fit;

import dev.kcde.Estimate;

/**
 * What a method reports of its fit.
 *
 * @param heldOut the mean log density of rows, each left out with its unit
 * @param bandwidths y's, and then each encoded column's
 * @param importance for each of the user's columns
 */
@SuppressWarnings("ArrayRecordComponent")
public record Assessment(Estimate heldOut, double[] bandwidths, double[] importance) {}
