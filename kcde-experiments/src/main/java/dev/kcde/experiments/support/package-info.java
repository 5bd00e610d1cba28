/** What the experiments share: result files, Markdown tables and the record of a run. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.support;

import org.jspecify.annotations.NullMarked;
