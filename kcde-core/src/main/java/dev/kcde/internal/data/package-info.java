/** Rows as plain arrays, and facts about their values. */
@NullMarked
package dev.kcde.internal.data;

import org.jspecify.annotations.NullMarked;
