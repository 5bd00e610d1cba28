package dev.kcde.internal.fit;

import dev.kcde.Kernel;
import dev.kcde.Method;
import dev.kcde.YType;
import dev.kcde.internal.mixture.Bounds;
import java.util.Map;

/** How a model was made. */
public record Provenance(
        Method method,
        Kernel kernel,
        YType yType,
        Bounds bounds,
        Map<String, String> settings,
        String libraryVersion) {}
