package dev.kcde.experiments.harness;

import dev.kcde.Estimator;
import dev.kcde.Kcde;
import dev.kcde.Method;
import java.util.List;
import java.util.Locale;

/** The library's estimators, by their names on the command line. */
public final class Methods {
    public static final String AUTO = "auto";
    public static final String ADAPTIVE = "adaptive";
    public static final String FIXED = "fixed";
    public static final List<String> ALL = List.of(AUTO, ADAPTIVE, FIXED, "paper", "rule");

    private Methods() {}

    /** Returns an estimator with its defaults. */
    public static Estimator estimator(String name, long seed, int threads) {
        Estimator estimator =
                switch (Method.valueOf(name.toUpperCase(Locale.ROOT))) {
                    case AUTO -> Kcde.auto();
                    case ADAPTIVE -> Kcde.adaptive();
                    case FIXED -> Kcde.fixed();
                    case PAPER -> Kcde.paper();
                    case RULE -> Kcde.rule();
                };
        return estimator.seed(seed).threads(threads);
    }
}
