/** Kernel conditional density estimation. Start at {@code Kcde}. */
@NullMarked
package dev.kcde;

import org.jspecify.annotations.NullMarked;
