package dev.kcde.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the rows were gathered, as far as the user has said: in groups, over time, both or neither.
 *
 * @param groups for each row a code, which does not depend on the order of the rows
 * @param labels the group that each code stands for
 */
@SuppressWarnings("ArrayRecordComponent")
public record Design(
        @Nullable String groupName,
        int @Nullable [] groups,
        List<String> labels,
        @Nullable String timeName,
        double @Nullable [] times) {
    public static final Design INDEPENDENT = new Design(null, null, List.of(), null, null);

    public Design withGroups(String name, String[] values) {
        List<String> sorted = Arrays.stream(values).distinct().sorted().toList();
        int[] codes = Arrays.stream(values)
                .mapToInt(value -> Collections.binarySearch(sorted, value))
                .toArray();
        return new Design(name, codes, sorted, timeName, times);
    }

    public Design withTimes(String name, double[] values) {
        return new Design(groupName, groups, labels, name, values);
    }

    public boolean isIndependent() {
        return groups == null && times == null;
    }

    public Design select(int[] rows) {
        return new Design(
                groupName,
                groups == null ? null : Rows.gather(groups, rows),
                labels,
                timeName,
                times == null ? null : Rows.gather(times, rows));
    }

    /** With numbers in place of the groups' labels, which may name people. */
    public Design nameless() {
        if (groups == null) {
            return this;
        }
        Units units = Units.of(groups);
        return new Design(
                groupName,
                IntStream.range(0, groups.length).map(units::of).toArray(),
                IntStream.range(0, units.count()).mapToObj(Integer::toString).toList(),
                timeName,
                times);
    }

    List<double[]> sortKeys() {
        List<double[]> keys = new ArrayList<>();
        if (times != null) {
            keys.add(times);
        }
        if (groups != null) {
            keys.add(Arrays.stream(groups).asDoubleStream().toArray());
        }
        return keys;
    }
}
