/** Time and memory against the number of rows, and the error of what large data is spared. Not part of the API. */
@NullMarked
package dev.kcde.experiments.scale;

import org.jspecify.annotations.NullMarked;
