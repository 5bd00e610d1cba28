package dev.kcde.datasets.internal.column;

import dev.kcde.Column;
import dev.kcde.datasets.internal.spelling.Booleans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A growing column of levels. */
public final class Levels {
    /** One level: its code in order of appearance, and how often it occurs. */
    private static final class Entry {
        final int code;
        long count;

        Entry(int code) {
            this.code = code;
        }
    }

    private static final int GAP = -1;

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

    /** Returns the sets of levels that differ only in case or in blanks, and so may be one level mistyped. */
    public List<List<String>> lookalikes() {
        Map<String, List<String>> byLetters = new LinkedHashMap<>();
        for (String level : entries.keySet()) {
            if (!Booleans.isWord(level)) {
                byLetters
                        .computeIfAbsent(ColumnNames.loose(level), letters -> new ArrayList<>())
                        .add(level);
            }
        }
        return byLetters.values().stream().filter(alike -> alike.size() > 1).toList();
    }

    /** Returns the level that each code stands for. */
    public String[] decode(double[] keptCodes) {
        List<String> byCode = List.copyOf(entries.keySet());
        return Arrays.stream(keptCodes).mapToObj(code -> byCode.get((int) code)).toArray(String[]::new);
    }

    /** Levels, and each row's place among them or -1 for a gap. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Coded(int[] codes, List<String> levels) {
        /** The same rows, with a list that holds all these levels. */
        public Coded among(List<String> others) {
            int[] places = levels.stream().mapToInt(others::indexOf).toArray();
            return new Coded(
                    Arrays.stream(codes)
                            .map(code -> code == GAP ? GAP : places[code])
                            .toArray(),
                    others);
        }
    }

    /** Codes the rows that are kept. Only their levels count, and in sorted order, so that row order cannot matter. */
    public Coded coded(double[] keptCodes, @Nullable Column known) {
        int[] rows = Arrays.stream(keptCodes)
                .mapToInt(code -> Double.isNaN(code) ? GAP : (int) code)
                .toArray();
        List<String> byCode = List.copyOf(entries.keySet());
        BitSet used = new BitSet();
        Arrays.stream(rows).filter(code -> code != GAP).forEach(used::set);
        List<String> spellings = used.stream().mapToObj(byCode::get).sorted().toList();
        List<String> truths = spellings.stream().filter(Booleans::isWord).toList();
        UnaryOperator<String> merged = level -> Booleans.isWord(level) ? Booleans.among(truths, level) : level;
        List<String> sorted = spellings.stream().map(merged).distinct().toList();
        int[] recoded = byCode.stream()
                .mapToInt(level -> Collections.binarySearch(sorted, merged.apply(level)))
                .toArray();
        Arrays.setAll(rows, row -> rows[row] == GAP ? GAP : recoded[rows[row]]);
        return new Coded(rows, sorted.isEmpty() && known != null ? known.levels() : sorted);
    }
}
