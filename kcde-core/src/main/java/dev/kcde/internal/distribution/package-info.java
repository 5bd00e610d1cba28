/** What a stage answers with: a density, point masses beside one, or the cells of a lattice. */
@NullMarked
package dev.kcde.internal.distribution;

import org.jspecify.annotations.NullMarked;
