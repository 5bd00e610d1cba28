/** The model file: the list of codecs, the outermost part, and the reader of format 1. */
@NullMarked
package dev.kcde.internal.file;

import org.jspecify.annotations.NullMarked;
