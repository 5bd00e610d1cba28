/** Held-out scores of every estimator and of its peers, on real data. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.quality;

import org.jspecify.annotations.NullMarked;
