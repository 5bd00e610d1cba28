/** The trainers of the methods that are one smoother. */
@NullMarked
package dev.kcde.internal.method;

import org.jspecify.annotations.NullMarked;
