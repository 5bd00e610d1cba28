/** Whole processes of this build and of the release, side by side. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.release;

import org.jspecify.annotations.NullMarked;
