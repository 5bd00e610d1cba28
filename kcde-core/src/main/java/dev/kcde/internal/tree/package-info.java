/** The kd-tree, its dual traversal, and searches around one query. */
@NullMarked
package dev.kcde.internal.tree;

import org.jspecify.annotations.NullMarked;
