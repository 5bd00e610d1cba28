package dev.kcde.internal.fit;

import dev.kcde.Kernel;
import dev.kcde.YType;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.stage.Stage;
import java.util.OptionalDouble;

/**
 * What a method has learned.
 *
 * @param stage answers an encoded x
 * @param kept the rows that the model shows as its own, in the user's columns and the training order: all, merged copies, or a sample
 * @param objective the value that a search reached
 */
public record Trained(
        Stage stage, Kernel kernel, YType yType, Rows kept, Assessment assessment, OptionalDouble objective) {}
