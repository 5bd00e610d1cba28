package dev.kcde.datasets.internal.spelling;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Gives text one spelling, whichever program saved its accents. */
public final class Accents {
    private Accents() {}

    /** Returns Unicode's composed form. Its tables are slow to load, and ASCII has no need of them. */
    public static String composed(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    static boolean isAscii(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length == text.length();
    }
}
