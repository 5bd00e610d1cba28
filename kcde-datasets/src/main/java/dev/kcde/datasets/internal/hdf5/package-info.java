/** HDF5 files, through jHDF. */
@NullMarked
package dev.kcde.datasets.internal.hdf5;

import org.jspecify.annotations.NullMarked;
