/** {@code reproduce} and {@code likelihood}: the paper's experiments and its criterion. */
@NullMarked
package dev.kcde.cli.paper;

import org.jspecify.annotations.NullMarked;
