/** Astropy's ECSV format. */
@NullMarked
package dev.kcde.datasets.internal.ecsv;

import org.jspecify.annotations.NullMarked;
