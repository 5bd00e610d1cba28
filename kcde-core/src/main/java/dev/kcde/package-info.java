/** Kernel conditional density estimation. Start at {@link dev.kcde.Kcde}. */
@NullMarked
package dev.kcde;

import org.jspecify.annotations.NullMarked;
