package dev.kcde.internal.paper;

/**
 * The settings of Algorithm 2.
 *
 * @param allowedError the relative error e^ε - 1
 * @param samples the paper's m
 * @param resamples the paper's B
 * @param z the normal quantile of the confidence interval
 * @param zerosPrune whether a sample that holds only zeros, where the paper's test reads 0 / 0, passes it
 */
public record Bootstrap(double allowedError, int samples, int resamples, double z, boolean zerosPrune) {}
