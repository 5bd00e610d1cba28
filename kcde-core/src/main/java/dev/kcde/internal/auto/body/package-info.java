/** The models of y's continuous part that `auto` pools, on a standardised scale. */
@NullMarked
package dev.kcde.internal.auto.body;

import org.jspecify.annotations.NullMarked;
