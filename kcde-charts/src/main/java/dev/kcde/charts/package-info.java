/** Pictures of a model, as PNG or SVG. Start at {@code Pictures}. */
@NullMarked
package dev.kcde.charts;

import org.jspecify.annotations.NullMarked;
