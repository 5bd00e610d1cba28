/** {@code fit} and {@code info}: making a model, and describing it. */
@NullMarked
package dev.kcde.cli.fit;

import org.jspecify.annotations.NullMarked;
