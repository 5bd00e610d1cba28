/** How the parts of a model are saved: each under its own tag and version, and one inside another. */
@NullMarked
package dev.kcde.internal.codec;

import org.jspecify.annotations.NullMarked;
