package dev.kcde.internal.fit;

/** The step of a fit that is a method's own. */
@FunctionalInterface
public interface Trainer {
    Trained train(Training training, Notes notes);
}
