/** The first stage of every model: from the user's columns to numbers and codes without gaps. */
@NullMarked
package dev.kcde.internal.encode;

import org.jspecify.annotations.NullMarked;
