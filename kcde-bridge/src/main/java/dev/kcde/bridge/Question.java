package dev.kcde.bridge;

import dev.kcde.Band;
import dev.kcde.ConditionalDistribution;
import dev.kcde.Interval;
import java.util.Arrays;

/** One number to read from a distribution, maybe at a value of y or a probability. */
public enum Question {
    MEAN,
    MODE,
    VARIANCE,
    QUANTILE,
    DENSITY,
    LOG_DENSITY,
    CDF,
    SURVIVAL,
    MASS,
    CRPS,
    /** 1 if x is unlike the training rows, and else 0. */
    EXTRAPOLATED;

    double[] askEach(ConditionalDistribution distribution, double[] points) {
        return Arrays.stream(points).map(at -> ask(distribution, at)).toArray();
    }

    Interval band(Band band, double at, double level) {
        return switch (this) {
            case QUANTILE -> band.quantile(at, level);
            case DENSITY -> band.density(at, level);
            case MASS -> band.mass(at, level);
            default -> throw new IllegalArgumentException("there is no band on " + this);
        };
    }

    double ask(ConditionalDistribution distribution, double at) {
        return switch (this) {
            case MEAN -> distribution.mean();
            case MODE -> distribution.mode();
            case VARIANCE -> distribution.variance();
            case QUANTILE -> distribution.quantile(at);
            case DENSITY -> distribution.density(at);
            case LOG_DENSITY -> distribution.logDensity(at);
            case CDF -> distribution.cdf(at);
            case SURVIVAL -> distribution.survival(at);
            case MASS -> distribution.mass(at);
            case CRPS -> distribution.crps(at);
            case EXTRAPOLATED -> distribution.isExtrapolated() ? 1 : 0;
        };
    }
}
