package dev.kcde.cli.validate;

import dev.kcde.AnyModel;
import dev.kcde.Warning;
import dev.kcde.cli.options.Models;
import dev.kcde.score.JointOutOfFold;
import dev.kcde.score.OutOfFold;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The model of each fold, of one response or several, and the fold of each of the sample's rows. */
record FoldModels(List<? extends AnyModel> models, IntUnaryOperator foldOfRow) {
    static FoldModels of(OutOfFold held) {
        return new FoldModels(
                IntStream.range(0, held.folds()).mapToObj(held::model).toList(), held::foldOf);
    }

    static FoldModels of(JointOutOfFold held) {
        return new FoldModels(held.models(), held::foldOf);
    }

    /** The folds say much the same with other counts, so each kind of warning is taken from the first that gives it. */
    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        Set<Warning.Kind> given = EnumSet.noneOf(Warning.Kind.class);
        for (int fold = 0; fold < models.size(); fold++) {
            for (Warning warning : Models.warnings(models.get(fold))) {
                if (!given.contains(warning.kind())) {
                    warnings.add(new Warning(
                            warning.kind(), "in the fit without fold " + (fold + 1) + ", " + warning.message()));
                }
            }
            warnings.forEach(warning -> given.add(warning.kind()));
        }
        return warnings;
    }
}
