package dev.kcde.datasets;

import dev.kcde.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The names that the command line and result files give to enum constants. */
final class Ids {
    private Ids() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <E extends Enum<E>> E find(E[] constants, String id, String kind) {
        for (E constant : constants) {
            if (of(constant).equalsIgnoreCase(id.strip().replace('_', '-'))) {
                return constant;
            }
        }
        throw new InvalidInputException("there is no " + kind + " named '" + id + "'; choose from "
                + Arrays.stream(constants).map(Ids::of).collect(Collectors.joining(", ")));
    }
}
