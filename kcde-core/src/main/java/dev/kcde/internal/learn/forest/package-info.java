/** A quantile forest of extremely randomised trees. */
@NullMarked
package dev.kcde.internal.learn.forest;

import org.jspecify.annotations.NullMarked;
