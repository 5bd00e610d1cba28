/** Speed beside statsmodels and R's np, on the same rows in one run. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.peers;

import org.jspecify.annotations.NullMarked;
