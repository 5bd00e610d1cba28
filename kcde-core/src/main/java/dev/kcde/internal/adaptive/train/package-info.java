/** Learns the parameters of the adaptive estimator. No saved model depends on anything here. */
@NullMarked
package dev.kcde.internal.adaptive.train;

import org.jspecify.annotations.NullMarked;
