/** A fitted adaptive estimator: a learned metric, local lines through the nearest rows, and kernels on their residuals. */
@NullMarked
package dev.kcde.internal.adaptive;

import org.jspecify.annotations.NullMarked;
