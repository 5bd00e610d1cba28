/** The line of steps that every fit follows, and the values that pass along it. */
@NullMarked
package dev.kcde.internal.fit;

import org.jspecify.annotations.NullMarked;
