package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.spelling.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows a unit of measure, or the name of a type, from a column name or a value. */
final class Units {
    private static final Set<String> COMMON =
            Set.of(("% ° °c °f deg degc degree degrees rad arcsec arcmin mas mag dex jy mjy ujy "
                            + "pc kpc mpc msun ev kev mev gev tev hz khz mhz ghz nm um µm mm cm m km in ft mg g kg lb ml l "
                            + "ms s sec seconds min mins minutes h hr hours d day days yr years k pa hpa kpa mpa bar w kw mw kwh "
                            + "v mv kv ma ntu psu psi ppt mmhg mmol mol db bpm rpm ha ppm ppb usd eur gbp $ € £ unit units count counts int long float double real char string")
                    .split(" "));

    /** As NumPy, R, SQL, C and Fortran spell them. */
    private static final Pattern TYPE =
            Pattern.compile("(?i)<?(np\\.|numpy\\.)?(u?int(eger)?|float|double|real|long|short|byte"
                    + "|(big|small|tiny)int|decimal|num(eric|ber)?|dbl|str(ing)?|(var)?char(acter)?|chr|text|utf|object|bool(ean)?_?"
                    + "|logical|lgl|categor(y|ical)|factor|fct|date(time)?|time(stamp)?|dttm|[<>|]?[ifusadel]\\d{1,3}(\\.\\d+)?"
                    + "|%[-\\d.]{0,8}[a-z]{1,2})[*_]?\\d{0,3}(_t)?([(\\[][\\w, ]{1,20}[)\\]])?>?");

    /** What laboratories and surveys write where they have no number. */
    private static final Pattern NO_RESULT = Pattern.compile(
            "(?i)[<>].*|n[./ ]*[dmrsq]\\.?|b\\.?d\\.?l?\\.?|b?lo[dq]|trace|tbd|unknown|pending|err(or)?|failed|refused|not? .*|x+");

    private Units() {}

    static boolean areTypes(List<String> cells) {
        return cells.stream().allMatch(cell -> TYPE.matcher(cell).matches());
    }

    /** Returns whether a word that is no known unit stands where a result is lacking, as {@code n.d.} does. */
    static boolean meansNoResult(String cell) {
        return !isUnit(cell)
                && !TYPE.matcher(cell).matches()
                && NO_RESULT.matcher(cell).matches();
    }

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
