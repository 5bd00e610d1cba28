/** Tablesaw tables as rows. */
@NullMarked
package dev.kcde.datasets.internal.tablesaw;

import org.jspecify.annotations.NullMarked;
