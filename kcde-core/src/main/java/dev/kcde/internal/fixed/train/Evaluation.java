package dev.kcde.internal.fixed.train;

/** A function's value and gradient at one point. */
@SuppressWarnings("ArrayRecordComponent")
public record Evaluation(double value, double[] gradient) {}
