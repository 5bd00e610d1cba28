/** Equation 1 with one bandwidth a column, its two leave-one-out criteria, and the search that optimises them. */
@NullMarked
package dev.kcde.internal.fixed;

import org.jspecify.annotations.NullMarked;
