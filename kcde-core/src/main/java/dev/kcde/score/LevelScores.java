package dev.kcde.score;

import dev.kcde.Estimate;

/**
 * The scores of a categorical y.
 *
 * @param logLoss the mean of minus the natural log of the observed level's probability; lower is better
 * @param brier the mean over rows of the sum over levels of {@code (p - observed)²}, from 0 to 2; lower is better
 * @param accuracy the share of rows whose level was the likeliest
 */
public record LevelScores(Estimate logLoss, Estimate brier, Estimate accuracy) {}
