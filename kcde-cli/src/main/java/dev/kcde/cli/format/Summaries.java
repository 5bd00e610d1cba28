package dev.kcde.cli.format;

import dev.kcde.Column;
import dev.kcde.Estimate;
import dev.kcde.Warning;
import dev.kcde.datasets.table.LoadedSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How the commands word estimates, warnings and the rows read, for people and in JSON. */
public final class Summaries {
    private static final int DIGITS = 4;

    private Summaries() {}

    public static List<String> names(List<Column> columns) {
        return columns.stream().map(Column::name).toList();
    }

    /** Returns a constant's name as the command line spells it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Adds the value under its name, and its standard error under the name with {@code _se}. */
    public static void put(Json json, String name, Estimate estimate) {
        json.put(name, estimate.value()).put(name + "_se", estimate.standardError());
    }

    public static String withError(Estimate estimate) {
        String value = Text.rounded(estimate.value(), DIGITS);
        return Double.isFinite(estimate.standardError())
                ? value + " +/- " + Text.rounded(estimate.standardError(), 2)
                : value;
    }

    /** Returns, for example, "7 rows dropped for a missing value: 5 in age, 2 in height". */
    public static String dropped(LoadedSample loaded) {
        List<String> reasons = new ArrayList<>();
        loaded.missingByColumn().forEach((column, rows) -> reasons.add(rows + " in " + column));
        return Text.count(loaded.droppedRows(), "row") + " dropped for a missing value: " + String.join(", ", reasons);
    }

    /** Returns each warning's kind and message, and its remedy if it has one. */
    public static List<Json> json(List<Warning> warnings) {
        List<Json> objects = new ArrayList<>();
        for (Warning warning : warnings) {
            Json object = new Json().put("kind", word(warning.kind())).put("message", warning.message());
            Remedies.of(warning.kind()).ifPresent(remedy -> object.put("remedy", remedy));
            objects.add(object);
        }
        return objects;
    }
}
