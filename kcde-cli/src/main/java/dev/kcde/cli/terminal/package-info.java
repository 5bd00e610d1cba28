/** A command's streams, its progress display and its exit status. */
@NullMarked
package dev.kcde.cli.terminal;

import org.jspecify.annotations.NullMarked;
