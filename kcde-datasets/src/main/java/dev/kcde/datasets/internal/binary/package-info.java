/** What the typed formats share: rows of typed values, parts of files, and unpacking within limits. */
@NullMarked
package dev.kcde.datasets.internal.binary;

import org.jspecify.annotations.NullMarked;
