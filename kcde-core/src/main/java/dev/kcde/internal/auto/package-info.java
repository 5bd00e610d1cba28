/** What a fitted `auto` model predicts with: the chances of single values, and the switch between queries with and without a twin. */
@NullMarked
package dev.kcde.internal.auto;

import org.jspecify.annotations.NullMarked;
