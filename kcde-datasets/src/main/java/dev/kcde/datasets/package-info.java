/** Synthetic data with known densities, and a catalogue of real data sets. */
@NullMarked
package dev.kcde.datasets;

import org.jspecify.annotations.NullMarked;
