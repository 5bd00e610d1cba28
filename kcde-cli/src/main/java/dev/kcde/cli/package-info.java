/** The {@code kcde} command: its entry point and list of subcommands. Each job has a package below this one. */
@NullMarked
package dev.kcde.cli;

import org.jspecify.annotations.NullMarked;
