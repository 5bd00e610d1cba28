package dev.kcde.cli;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the option or command that a user meant. Picocli's own suggestions match options only by their start. */
final class Spelling {
    private static final double LEAST_LIKENESS = 0.5;

    private Spelling() {}

    static Optional<String> suggest(UnmatchedArgumentException refusal) {
        CommandSpec command = refusal.getCommandLine().getCommandSpec();
        Set<String> known = refusal.isUnknownOption()
                ? command.optionsMap().keySet()
                : command.subcommands().keySet();
        return refusal.getUnmatched().stream()
                .limit(1)
                .flatMap(typed -> known.stream()
                        .filter(word -> likeness(typed, word) >= LEAST_LIKENESS)
                        .sorted(Comparator.comparingDouble(word -> -likeness(typed, word))))
                .findFirst();
    }

    /** The share of their pairs of neighbouring letters that two words have in common. */
    private static double likeness(String first, String second) {
        Set<String> shared = pairs(first);
        Set<String> others = pairs(second);
        int all = shared.size() + others.size();
        shared.retainAll(others);
        return 2.0 * shared.size() / all;
    }

    private static Set<String> pairs(String word) {
        String padded = " " + word.replace("-", "").toLowerCase(Locale.ROOT) + " ";
        Set<String> pairs = new HashSet<>();
        for (int i = 2; i <= padded.length(); i++) {
            pairs.add(padded.substring(i - 2, i));
        }
        return pairs;
    }
}
