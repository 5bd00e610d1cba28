package dev.kcde.datasets.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Knows a unit of measure, or the name of a type, from a column name or a value. */
final class Units {
    private static final Set<String> COMMON =
            Set.of(("% ° °c °f deg degc degree degrees rad arcsec arcmin mas mag dex jy mjy ujy "
                            + "pc kpc mpc msun ev kev mev gev tev hz khz mhz ghz nm um µm mm cm m km in ft mg g kg lb ml l "
                            + "ms s sec seconds min mins minutes h hr hours d day days yr years k pa hpa kpa mpa bar w kw mw kwh "
                            + "v ppm ppb usd eur gbp $ € £ unit units count counts int long float double real char string")
                    .split(" "));

    private Units() {}

    static boolean isUnit(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        if ((text.startsWith("[") && text.endsWith("]")) || (text.startsWith("(") && text.endsWith(")"))) {
            return !Numerals.isNumber(text.substring(1, text.length() - 1));
        }
        int slash = text.indexOf('/');
        return COMMON.contains(slash > 0 ? text.substring(0, slash) : text);
    }

    /** Returns whether most of the words are units, not counting single letters, which name columns as often. */
    static boolean areUnits(List<String> cells) {
        List<String> words = cells.stream()
                .filter(cell -> cell.length() > 1 && !cell.startsWith("--"))
                .toList();
        return 2 * words.stream().filter(Units::isUnit).count() > words.size();
    }
}
