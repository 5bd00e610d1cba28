/** Weka's ARFF format. */
@NullMarked
package dev.kcde.datasets.internal.arff;

import org.jspecify.annotations.NullMarked;
