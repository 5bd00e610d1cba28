package dev.kcde.internal.run;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Lends reusable scratch space to whichever thread asks, and lets go of it with its owner. */
public final class Pool<T> {
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<T> factory;

    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    public T take() {
        T item = idle.poll();
        return item == null ? factory.get() : item;
    }

    public void give(T item) {
        idle.add(item);
    }
}
