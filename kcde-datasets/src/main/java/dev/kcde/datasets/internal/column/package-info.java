/** Gives cells their meaning, and gathers them into columns. */
@NullMarked
package dev.kcde.datasets.internal.column;

import org.jspecify.annotations.NullMarked;
