package dev.kcde.experiments.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One of the paper's claims, and the test that judges it.
 *
 * @param part the part of the replay that measures it
 * @param gist a few words that name it within a sentence
 * @param test what has to hold; for a claim without cases, why it cannot be tested
 */
record Claim(
        Section section, Part part, String gist, String text, String test, Function<Results, List<Finding>> cases) {
    /** Where the paper makes it. */
    enum Section {
        METHOD("Sections 1 to 3: the estimator and its criterion"),
        TRIALS("Section 4.1: time trials"),
        SYNTHETIC("Section 4.2: synthetic data"),
        REDSHIFT("Section 4.3: redshifts");

        final String title;

        Section(String title) {
            this.title = title;
        }
    }

    /** A claim's cases under one reading. */
    record Evidence(List<Finding> findings) {
        /** A claim is as good as its worst case. Empty if there is none. */
        Optional<Finding.State> state() {
            return findings.stream().map(Finding::state).min(Comparator.naturalOrder());
        }

        boolean is(Finding.State state) {
            return state().equals(Optional.of(state));
        }

        String text() {
            return Arrays.stream(Finding.State.values())
                    .filter(state -> findings.stream().anyMatch(finding -> finding.state() == state))
                    .map(state -> findings.stream()
                            .filter(finding -> finding.state() == state)
                            .map(Finding::text)
                            .collect(Collectors.joining("; ", state.words + ": ", ".")))
                    .collect(Collectors.joining(" "));
        }
    }

    static Claim untestable(Section section, Part part, String gist, String text, String why) {
        return new Claim(section, part, gist, text, why, results -> List.of());
    }

    Evidence under(Results results) {
        return new Evidence(results.settings().has(part) ? cases.apply(results) : List.of());
    }
}
