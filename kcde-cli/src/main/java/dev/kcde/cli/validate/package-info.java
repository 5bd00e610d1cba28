/** The command that cross-validates a method on a table. */
@NullMarked
package dev.kcde.cli.validate;

import org.jspecify.annotations.NullMarked;
