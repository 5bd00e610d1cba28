/** {@code data} and {@code generate}: real and synthetic tables. */
@NullMarked
package dev.kcde.cli.data;

import org.jspecify.annotations.NullMarked;
