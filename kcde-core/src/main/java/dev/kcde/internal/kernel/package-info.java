/** The kernels. Each carries all that the estimators need to know of it, and its weighted sum over y. */
@NullMarked
package dev.kcde.internal.kernel;

import org.jspecify.annotations.NullMarked;
