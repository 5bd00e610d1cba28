/** Warnings that several commands give, on results that would mislead. */
@NullMarked
package dev.kcde.cli.caution;

import org.jspecify.annotations.NullMarked;
