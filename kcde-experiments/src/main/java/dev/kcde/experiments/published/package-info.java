/** The benchmark of Izbicki and Rodrigues, beside its published figures. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.published;

import org.jspecify.annotations.NullMarked;
