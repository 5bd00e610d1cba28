/** What every format is given, and what it gives back. */
@NullMarked
package dev.kcde.datasets.internal.source;

import org.jspecify.annotations.NullMarked;
