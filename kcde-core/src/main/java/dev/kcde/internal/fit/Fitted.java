package dev.kcde.internal.fit;

import dev.kcde.internal.data.Observations;
import dev.kcde.internal.stage.Stage;

/**
 * All that a model is.
 *
 * @param stage answers an x in the user's columns
 */
public record Fitted(Provenance provenance, Observations training, Summary summary, Stage stage) {}
