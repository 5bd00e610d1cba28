package dev.kcde.internal.joint;

import dev.kcde.internal.codec.Part;

/** What a method saves beside its chain if it can project without integrating. */
public interface ExactProjections extends Part {
    /** Takes an x in the user's columns. */
    Projections at(double[] x);
}
