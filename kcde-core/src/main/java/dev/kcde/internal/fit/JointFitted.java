package dev.kcde.internal.fit;

import dev.kcde.internal.joint.ExactProjections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a model of several responses is.
 *
 * @param links a model of each response, whose last x columns are the responses before it
 * @param exact none if marginals and conditionals must be integrated from the links
 */
public record JointFitted(List<Fitted> links, @Nullable ExactProjections exact) {}
