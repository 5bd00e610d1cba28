/** A Gaussian process: a learner of smooth means, which also knows how far a query is from its rows. */
@NullMarked
package dev.kcde.internal.learn.process;

import org.jspecify.annotations.NullMarked;
