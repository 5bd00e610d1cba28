/** The flags that several commands share. */
@NullMarked
package dev.kcde.cli.options;

import org.jspecify.annotations.NullMarked;
