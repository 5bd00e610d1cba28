/** How numbers, dates and missing values are written, whatever the format. */
@NullMarked
package dev.kcde.datasets.internal.spelling;

import org.jspecify.annotations.NullMarked;
