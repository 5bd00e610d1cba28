package dev.kcde.datasets.internal.binary;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Report;
import java.util.List;
import java.util.stream.Collectors;

/** Picks one of a file's sheets or tables. */
public final class Choice {
    private static final int MOST_LISTED = 20;

    private Choice() {}

    /** Returns the index of the one with a name, else with that name in another case, else with that number from 1. */
    public static int named(List<String> names, String wanted, String noun, Report report) {
        int found = names.indexOf(wanted);
        for (int i = 0; found < 0 && i < names.size(); i++) {
            found = names.get(i).strip().equalsIgnoreCase(wanted.strip()) ? i : -1;
        }
        if (found < 0 && wanted.matches("\\d{1,9}")) {
            found = Integer.parseInt(wanted) - 1;
        }
        if (found < 0 || found >= names.size()) {
            throw absent(names, wanted, noun, report);
        }
        return found;
    }

    public static InvalidInputException absent(List<String> names, String wanted, String noun, Report report) {
        return report.refusal(
                "there is no " + noun + " " + Report.quote(wanted) + "; the " + noun + "s are " + list(names));
    }

    /** Says which one was taken unasked, if there are others. The noun is also the name of the option. */
    public static void noteTaken(List<String> names, int taken, String noun, Report report) {
        if (names.size() > 1) {
            report.note("The " + noun + " " + Report.quote(names.get(taken)) + " is read; " + report.option(noun)
                    + " chooses among " + list(names) + ".");
        }
    }

    private static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Report::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
