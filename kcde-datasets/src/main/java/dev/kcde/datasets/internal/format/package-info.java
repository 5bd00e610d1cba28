/** The list of formats, and the choice among them. */
@NullMarked
package dev.kcde.datasets.internal.format;

import org.jspecify.annotations.NullMarked;
