package dev.kcde.charts;

import dev.kcde.Estimate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** One score of a report as it is written, beside that of ignoring x. What is not known is empty. */
record ScoreLine(String name, String meaning, String value, String error, String ignoringX, String change) {
    private static final int DIGITS = 4;

    /** For an error or a width, whose change is a percentage. */
    static ScoreLine relative(String name, String meaning, Estimate model, double ignoringX) {
        return of(name, meaning, model, ignoringX, signed("%+.0f%%", 100 * (model.value() / ignoringX - 1)));
    }

    static ScoreLine nats(String name, String meaning, Estimate model, double ignoringX) {
        return of(name, meaning, model, ignoringX, signed("%+.2f nats", model.value() - ignoringX));
    }

    static ScoreLine share(String name, String meaning, Estimate model, double ignoringX) {
        double error = model.standardError();
        return new ScoreLine(
                name,
                meaning,
                Labels.share(model.value()),
                Double.isFinite(error) ? Labels.share(error) : "",
                Labels.share(ignoringX),
                "");
    }

    /** Writes a value to the second digit of its standard error, so that it shows no more than is known. */
    static String rounded(double value, double error) {
        if (!Double.isFinite(value) || !(error > 1e-5 && error < 1e9)) {
            return Labels.number(value, DIGITS).replace('-', '−');
        }
        int places = 1 - (int) Math.floor(Math.log10(error));
        BigDecimal number = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
        return String.format(Locale.ROOT, "%,." + Math.max(0, places) + "f", number)
                .replace('-', '−');
    }

    private static ScoreLine of(String name, String meaning, Estimate model, double ignoringX, String change) {
        double error = model.standardError();
        return new ScoreLine(
                name,
                meaning,
                rounded(model.value(), error),
                Double.isFinite(error) ? rounded(error, error) : "",
                rounded(ignoringX, error),
                change);
    }

    private static String signed(String format, double value) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, format, value).replace('-', '−')
                : "";
    }
}
