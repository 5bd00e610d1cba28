/** {@code bench} and {@code check}. */
@NullMarked
package dev.kcde.cli.bench;

import org.jspecify.annotations.NullMarked;
