/** Densities on the line, and everything that is computed from one. */
@NullMarked
package dev.kcde.internal.mixture;

import org.jspecify.annotations.NullMarked;
