package dev.kcde;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file that is not a whole model in a format that this version reads. The message says which. */
public final class ModelFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    ModelFormatException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
