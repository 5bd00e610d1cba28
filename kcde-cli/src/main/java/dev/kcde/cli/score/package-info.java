/** How good a model is on rows that it has not seen. */
@NullMarked
package dev.kcde.cli.score;

import org.jspecify.annotations.NullMarked;
