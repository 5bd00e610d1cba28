/** {@code predict} and {@code sample}: one row of answers for each row of a table. */
@NullMarked
package dev.kcde.cli.predict;

import org.jspecify.annotations.NullMarked;
