package dev.kcde.datasets.table;

import dev.kcde.Sample;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A growing column of levels. */
final class Levels {
    /** One level: its code in order of appearance, and how often it occurs. */
    private static final class Entry {
        final int code;
        long count;

        Entry(int code) {
            this.code = code;
        }
    }

    final GrowingColumn codes = new GrowingColumn();
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    void add(@Nullable String level) {
        if (level == null) {
            codes.add(Double.NaN);
            return;
        }
        Entry entry = entries.computeIfAbsent(level, unseen -> new Entry(entries.size()));
        entry.count++;
        codes.add(entry.code);
    }

    int distinct() {
        return entries.size();
    }

    long distinct(Predicate<String> kind) {
        return entries.keySet().stream().filter(kind).count();
    }

    Optional<String> first(Predicate<String> kind) {
        return entries.keySet().stream().filter(kind).findFirst();
    }

    long cells(Predicate<String> kind) {
        return entries.entrySet().stream()
                .filter(entry -> kind.test(entry.getKey()))
                .mapToLong(entry -> entry.getValue().count)
                .sum();
    }

    /** Adds the rows that are kept. Only their levels count, and in sorted order, so that row order cannot matter. */
    void addTo(Sample.Builder builder, String name, double[] keptCodes) {
        int[] rows = Arrays.stream(keptCodes).mapToInt(code -> (int) code).toArray();
        List<String> byCode = List.copyOf(entries.keySet());
        BitSet used = new BitSet();
        Arrays.stream(rows).forEach(used::set);
        List<String> sorted = used.stream().mapToObj(byCode::get).sorted().toList();
        int[] recoded = byCode.stream()
                .mapToInt(level -> Collections.binarySearch(sorted, level))
                .toArray();
        Arrays.setAll(rows, row -> recoded[rows[row]]);
        builder.categorical(name, rows, sorted);
    }
}
