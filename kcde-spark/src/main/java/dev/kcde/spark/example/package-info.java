/** A job for spark-submit, to run as it is or to copy. */
@NullMarked
package dev.kcde.spark.example;

import org.jspecify.annotations.NullMarked;
