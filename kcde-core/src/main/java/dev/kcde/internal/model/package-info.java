/** What every estimator's fitted form has in common. */
@NullMarked
package dev.kcde.internal.model;

import org.jspecify.annotations.NullMarked;
