/** JMH benchmarks of the inner loops. Each checks its answer before it is timed. Not part of the library's API. */
@NullMarked
package dev.kcde.experiments.micro;

import org.jspecify.annotations.NullMarked;
