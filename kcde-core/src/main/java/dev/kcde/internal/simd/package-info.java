/** The few loops where the time goes, in a Vector API version and a plain one. */
@NullMarked
package dev.kcde.internal.simd;

import org.jspecify.annotations.NullMarked;
