/** {@code plot}. */
@NullMarked
package dev.kcde.cli.plot;

import org.jspecify.annotations.NullMarked;
