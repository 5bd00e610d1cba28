/** Arrow IPC files, which Feather files are, through Arrow's metadata classes. */
@NullMarked
package dev.kcde.datasets.internal.arrow;

import org.jspecify.annotations.NullMarked;
