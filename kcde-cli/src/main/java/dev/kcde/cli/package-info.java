/** The {@code kcde} command: one class for each subcommand, which parses, calls the libraries and prints. */
@NullMarked
package dev.kcde.cli;

import org.jspecify.annotations.NullMarked;
