/** The regression check of accuracy, work counts and speedups. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.check;

import org.jspecify.annotations.NullMarked;
