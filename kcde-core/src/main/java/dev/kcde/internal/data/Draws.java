package dev.kcde.internal.data;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded choices of rows. */
public final class Draws {
    private Draws() {}

    /** Returns {@code count} distinct numbers below {@code size} (all, if there are fewer), in random order. */
    public static int[] subset(int size, int count, SplittableRandom random) {
        int[] all = new int[size];
        Arrays.setAll(all, i -> i);
        int taken = Math.min(size, count);
        for (int i = 0; i < taken; i++) {
            int other = i + random.nextInt(size - i);
            int moved = all[other];
            all[other] = all[i];
            all[i] = moved;
        }
        return taken == size ? all : Arrays.copyOf(all, taken);
    }

    /** As {@link #subset}, in rising order. */
    public static int[] sortedSubset(int size, int count, SplittableRandom random) {
        if (count >= size) {
            return IntStream.range(0, size).toArray();
        }
        int[] chosen = subset(size, count, random);
        Arrays.sort(chosen);
        return chosen;
    }
}
