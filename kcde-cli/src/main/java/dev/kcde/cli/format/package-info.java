/** Numbers and text as tables, JSON and aligned columns. */
@NullMarked
package dev.kcde.cli.format;

import org.jspecify.annotations.NullMarked;
