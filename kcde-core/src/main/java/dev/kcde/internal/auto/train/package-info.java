/** Fits `auto`: finds y's support, a scale and any twins, and lets the models compete on rows that they have not seen. */
@NullMarked
package dev.kcde.internal.auto.train;

import org.jspecify.annotations.NullMarked;
