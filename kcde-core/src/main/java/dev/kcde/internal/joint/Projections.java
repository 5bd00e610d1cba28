package dev.kcde.internal.joint;

import dev.kcde.internal.distribution.Distribution;

/** The distributions of single responses that a joint one implies, at one x. Thread-safe. */
public interface Projections {
    Distribution marginal(int response);

    /** Takes a value for every response, and ignores this one's. */
    Distribution conditional(int response, double[] y);
}
