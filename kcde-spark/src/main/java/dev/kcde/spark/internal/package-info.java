/** Classes that are public only so that Spark can make them. They may change at any time. */
@NullMarked
package dev.kcde.spark.internal;

import org.jspecify.annotations.NullMarked;
