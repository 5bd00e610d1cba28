/** Excel workbooks, through fastexcel. */
@NullMarked
package dev.kcde.datasets.internal.xlsx;

import org.jspecify.annotations.NullMarked;
