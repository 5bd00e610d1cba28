/** What the benchmarks share: other processes, clocks and targets. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.harness;

import org.jspecify.annotations.NullMarked;
