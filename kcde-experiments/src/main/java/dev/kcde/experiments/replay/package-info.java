/** The replay of Holmes, Gray and Isbell (2007). Start at {@code Replay}. */
@NullMarked
package dev.kcde.experiments.replay;

import org.jspecify.annotations.NullMarked;
