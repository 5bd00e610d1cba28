/** What the writers of binary tables share. */
@NullMarked
package dev.kcde.datasets.internal.output;

import org.jspecify.annotations.NullMarked;
