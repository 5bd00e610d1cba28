/** FITS binary tables. */
@NullMarked
package dev.kcde.datasets.internal.fits;

import org.jspecify.annotations.NullMarked;
