/** How well a model predicts rows that it has not seen. */
@NullMarked
package dev.kcde.score;

import org.jspecify.annotations.NullMarked;
