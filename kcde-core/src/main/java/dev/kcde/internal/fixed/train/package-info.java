/** Chooses the bandwidths of equation 1: two held-out criteria, a rule of thumb and a search. */
@NullMarked
package dev.kcde.internal.fixed.train;

import org.jspecify.annotations.NullMarked;
