/** Writing files whole, and the bytes of the model file. */
@NullMarked
package dev.kcde.internal.io;

import org.jspecify.annotations.NullMarked;
