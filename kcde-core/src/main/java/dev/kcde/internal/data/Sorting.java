package dev.kcde.internal.data;

import java.util.Arrays;

/** Sorting that returns the order, selection of the k-th smallest, and ranks. */
public final class Sorting {
    private static final int RUN = 8;

    private Sorting() {}

    /** Returns the positions of the first {@code count} keys in rising order; equal keys keep their order. */
    public static int[] order(double[] values, int count) {
        double[] keys = Arrays.copyOf(values, count);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            double key = keys[i];
            int to = i;
            for (; to % RUN > 0 && keys[to - 1] > key; to--) {
                keys[to] = keys[to - 1];
                order[to] = order[to - 1];
            }
            keys[to] = key;
            order[to] = i;
        }
        double[] nextKeys = new double[count];
        int[] nextOrder = new int[count];
        for (int run = RUN; run < count; run *= 2) {
            for (int from = 0; from < count; from += 2 * run) {
                merge(
                        keys,
                        order,
                        from,
                        Math.min(from + run, count),
                        Math.min(from + 2 * run, count),
                        nextKeys,
                        nextOrder);
            }
            double[] spareKeys = keys;
            int[] spareOrder = order;
            keys = nextKeys;
            order = nextOrder;
            nextKeys = spareKeys;
            nextOrder = spareOrder;
        }
        return order;
    }

    private static void merge(
            double[] keys, int[] order, int from, int middle, int to, double[] outKeys, int[] outOrder) {
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            int taken = right == to || (left < middle && keys[left] <= keys[right]) ? left++ : right++;
            outKeys[i] = keys[taken];
            outOrder[i] = order[taken];
        }
    }

    /** Returns how many of some values, which never fall, are less than y. */
    public static int countBelow(double[] sorted, double y) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < y) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the value of rank {@code k}, from 0, among the first {@code count}, and reorders them. */
    public static double select(double[] values, int count, int k) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double a = values[low];
            double b = values[high];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[(low + high) >>> 1]));
            int i = low;
            int j = high;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (values[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    double moved = values[i];
                    values[i++] = values[j];
                    values[j--] = moved;
                }
            }
            low = k >= i ? i : k > j ? k : low;
            high = k <= j ? j : k < i ? k : high;
        }
        return values[k];
    }
}
