package dev.kcde.datasets.internal.output;

import java.math.BigInteger;
import java.util.regex.Pattern;

/** What one column's cells have shown, from which follows how it is stored. */
public final class Tally {
    /** No plus and no leading zero, which mark a code such as 007. */
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,18}");

    private static final Pattern DECIMAL =
            Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,24}([eE][-+]?\\d\\d?)?|[eE][-+]\\d\\d?)?");

    private final String name;
    private final Stored.Type declared;
    private boolean allWhole;
    private boolean allDecimal;
    private boolean hasEmpty;
    private int longestText;

    /** Starts a column; {@code mayBeNumbers} lets one of text be stored as numbers if no cell loses by it. */
    public Tally(String name, Stored.Type declared, boolean mayBeNumbers) {
        this.name = name;
        this.declared = declared;
        allWhole = mayBeNumbers;
        allDecimal = mayBeNumbers;
    }

    public void addEmpty() {
        hasEmpty = true;
    }

    public void addText(String text, int bytes) {
        longestText = Math.max(longestText, bytes);
        allWhole = allWhole
                && WHOLE.matcher(text).matches()
                && new BigInteger(text).abs().bitLength() < Long.SIZE;
        allDecimal = allDecimal && DECIMAL.matcher(text).matches();
    }

    public Stored.Type declared() {
        return declared;
    }

    public Stored stored() {
        Stored.Type narrowest = allWhole ? Stored.Type.INTEGER : allDecimal ? Stored.Type.NUMBER : declared;
        return new Stored(name, longestText == 0 ? declared : narrowest, longestText, hasEmpty);
    }
}
