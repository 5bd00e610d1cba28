/**
 * Reads tables as people save them: delimited or aligned text, ECSV, ARFF and FITS, plain or gzipped. Start at {@link
 * dev.kcde.datasets.table.TableReader}.
 */
@NullMarked
package dev.kcde.datasets.table;

import org.jspecify.annotations.NullMarked;
