/** What the tree learners share: every column as at most 256 ordered bins. */
@NullMarked
package dev.kcde.internal.learn.bins;

import org.jspecify.annotations.NullMarked;
