/** Computes and maximises equation 3 of Holmes, Gray and Isbell (2007), the leave-one-out joint log-likelihood. */
@NullMarked
package dev.kcde.internal.paper;

import org.jspecify.annotations.NullMarked;
