/** Parquet files, through parquet-java's metadata and value decoders. */
@NullMarked
package dev.kcde.datasets.internal.parquet;

import org.jspecify.annotations.NullMarked;
