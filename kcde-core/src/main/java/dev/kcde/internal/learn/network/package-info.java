/**
 * Small neural networks for a mean, for the chances of classes, or for a mixture of normals.
 *
 * <p>{@link dev.kcde.internal.learn.network.NetworkTrainer} fits them. A {@link
 * dev.kcde.internal.learn.network.NetworkModel} predicts, and needs only the heads, {@code Network}, {@code Inputs} and
 * {@code Activation}: saved models depend on the formulas in those.
 */
@NullMarked
package dev.kcde.internal.learn.network;

import org.jspecify.annotations.NullMarked;
