/** Delimited and aligned text, and the cutting of lines that ARFF and ECSV share with it. */
@NullMarked
package dev.kcde.datasets.internal.text;

import org.jspecify.annotations.NullMarked;
