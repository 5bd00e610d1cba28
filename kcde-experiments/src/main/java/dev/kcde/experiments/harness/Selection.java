package dev.kcde.experiments.harness;

import dev.kcde.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Picks the parts of a benchmark that a user named. */
public final class Selection {
    private Selection() {}

    /** As {@link #among(List, Function, List, String)}, for parts that are their own names. */
    public static List<String> among(List<String> known, List<String> chosen, String what) {
        return among(known, List::of, chosen, what);
    }

    /**
     * Returns the parts that answer to a chosen name, in their own order; all of them if none was chosen.
     *
     * @param names a part's own name, and those of the groups that it is in
     * @throws InvalidInputException if a name fits no part
     */
    public static <T> List<T> among(List<T> known, Function<T, List<String>> names, List<String> chosen, String what) {
        check(known.stream().flatMap(part -> names.apply(part).stream()).toList(), chosen, what);
        return known.stream()
                .filter(part -> chosen.isEmpty() || !Collections.disjoint(names.apply(part), chosen))
                .toList();
    }

    /** Refuses a name that is not known, and lists those that are. */
    public static void check(List<String> known, List<String> chosen, String what) {
        for (String name : chosen) {
            if (!known.contains(name)) {
                throw new InvalidInputException("there is no " + what + " '" + name + "'; choose from "
                        + known.stream().distinct().collect(Collectors.joining(", ")));
            }
        }
    }
}
