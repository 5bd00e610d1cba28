/** What every fitted stage has in common. */
@NullMarked
package dev.kcde.internal.stage;

import org.jspecify.annotations.NullMarked;
