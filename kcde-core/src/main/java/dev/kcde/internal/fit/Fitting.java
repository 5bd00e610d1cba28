package dev.kcde.internal.fit;

import dev.kcde.internal.data.Design;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Ties;
import dev.kcde.internal.data.Units;
import dev.kcde.internal.encode.Domain;
import dev.kcde.internal.encode.EncodeStage;
import dev.kcde.internal.encode.Encoding;
import dev.kcde.internal.encode.EncodingChoice;
import dev.kcde.internal.run.Workers;

/** The line that every fit follows. Each step takes values and gives one. */
public final class Fitting {
    /** Tuning needs something to leave out, and something left to compare. */
    private static final int LEAST_UNITS = 3;

    private Fitting() {}

    public static Fitted fit(Observations given, Needs needs, Options options, Trainer trainer) {
        Notes notes = new Notes();
        Training training = prepare(given, needs, options, notes);
        Trained trained = trainer.train(training, notes);
        Observations used = training.observations();
        return new Fitted(
                new Provenance(
                        needs.method(),
                        trained.kernel(),
                        trained.yType(),
                        options.bounds(),
                        notes.settings(),
                        Version.CURRENT),
                used.keeping(trained.kept()),
                Summary.of(training, trained, notes),
                new EncodeStage(Domain.of(used), training.encoding(), trained.stage()));
    }

    public static Training prepare(Observations given, Needs needs, Options options, Notes notes) {
        Workers.checkInterrupt();
        notes.record("seed", options.seed());
        Observations used = Screening.usable(given, needs, notes).sorted();
        Encoding encoding = EncodingChoice.of(used, needs.hasOrderedKernels(), notes::find);
        Screening.refuseUnfitLevels(used, needs, options.bounds());
        Screening.refuseUnfit(used, encoding, options.bounds());
        notes.warn(DataWarnings.inValues(used, encoding));
        Units units = Units.of(used.design(), used.size(), LEAST_UNITS);
        describe(used.design(), units, notes);
        return new Training(
                used,
                encoding,
                encoding.apply(used.rows()),
                units,
                new Ties(used.rows().y()),
                options);
    }

    private static void describe(Design design, Units units, Notes notes) {
        String group = design.groupName();
        String time = design.timeName();
        if (group != null) {
            notes.record("group", group);
            notes.find("Rows that share a value of '" + group
                    + "' are left out together when the fit is tuned and scored.");
        }
        if (time != null) {
            notes.record("time", time);
            if (group == null) {
                notes.find("Rows are left out in " + units.count() + " blocks of '" + time
                        + "' when the fit is tuned and scored.");
            }
        }
    }
}
