/** Conditional density estimation as a stage of a Spark ML pipeline. Start at {@link dev.kcde.spark.KcdeEstimator}. */
@NullMarked
package dev.kcde.spark;

import org.jspecify.annotations.NullMarked;
