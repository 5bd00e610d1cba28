/** Gradient boosting of symmetric trees, with one model for each fold. */
@NullMarked
package dev.kcde.internal.learn.boost;

import org.jspecify.annotations.NullMarked;
