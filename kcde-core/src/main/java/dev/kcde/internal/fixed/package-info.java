/** Equation 1 with one bandwidth a column. */
@NullMarked
package dev.kcde.internal.fixed;

import org.jspecify.annotations.NullMarked;
