/** Dense positive definite systems, on the vector loops and all cores. */
@NullMarked
package dev.kcde.internal.linalg;

import org.jspecify.annotations.NullMarked;
