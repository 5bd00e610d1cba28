package dev.kcde.internal.auto.body;

import dev.kcde.internal.codec.Part;
import dev.kcde.internal.mixture.Normals;

/** Gives the density of a standardised y at a scaled x, as a mixture of normals. Immutable and thread-safe. */
public interface DensityModel extends Part {
    Normals at(double[] x);
}
