package dev.kcde.experiments.published;

import java.util.List;
import java.util.Set;

/**
 * One data set of the benchmark.
 *
 * @param kind {@link #CONTINUOUS}, or {@link #LATTICE} if y has few values
 * @param rows how many rows its file holds
 */
record PublishedSet(String name, String kind, int rows, String credit) {
    static final String CONTINUOUS = "continuous";
    static final String LATTICE = "lattice";
    static final String DEVELOPMENT = "development";
    static final String REPORT = "report";

    /** The sets whose scores were looked at while {@code auto} was designed. The others are run only to report. */
    private static final Set<String> DEVELOPED_ON = Set.of(
            "Abalone",
            "Bank8FM",
            "CalHousing",
            "CPUact",
            "Diamonds",
            "Digits",
            "HealthInsurance",
            "House16H",
            "MiamiHousing",
            "Pol",
            "Puma8NH",
            "WhiteWine");

    String half() {
        return DEVELOPED_ON.contains(name) ? DEVELOPMENT : REPORT;
    }

    /** Returns the names by which a user may choose it. */
    List<String> names() {
        return List.of(kind, half(), name);
    }
}
