package dev.kcde.internal.paper;

/**
 * The settings of Algorithm 2.
 *
 * @param allowedError the relative error e^ε - 1
 * @param samples the paper's m
 * @param resamples the paper's B
 * @param z the normal quantile of the confidence interval
 */
public record Bootstrap(double allowedError, int samples, int resamples, double z) {}
