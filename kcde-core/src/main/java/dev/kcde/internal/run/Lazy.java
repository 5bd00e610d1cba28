package dev.kcde.internal.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is built on first use. Racing threads would build equal values, so no lock is needed. */
public final class Lazy<T> {
    private final Supplier<T> builder;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> builder) {
        this.builder = builder;
    }

    public T get() {
        T known = value;
        if (known == null) {
            known = builder.get();
            value = known;
        }
        return known;
    }
}
