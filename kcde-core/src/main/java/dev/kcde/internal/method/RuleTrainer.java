package dev.kcde.internal.method;

import dev.kcde.Kernel;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.fit.DataWarnings;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Trained;
import dev.kcde.internal.fit.Trainer;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.fixed.train.ReferenceRule;
import dev.kcde.internal.kernel.KernelFunction;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Takes the bandwidths from Silverman's rule.
 *
 * @param constant the kernel whose constant the rule takes
 */
public record RuleTrainer(Kernel kernel, Kernel constant) implements Trainer {
    @Override
    public Trained train(Training training, Notes notes) {
        notes.record("constant", constant);
        notes.warn(DataWarnings.outliers(training.observations()));
        Rows rows = training.rows();
        double[] sds = Arrays.stream(rows.x())
                .mapToDouble(column -> Statistics.sd(column, rows.weights()))
                .toArray();
        double[] bandwidths = ReferenceRule.bandwidths(
                KernelFunction.of(constant),
                Statistics.sd(rows.y(), rows.weights()),
                sds,
                rows.numericColumns(),
                rows.effectiveSize());
        bandwidths[0] = Math.max(
                bandwidths[0],
                training.ties().leastSd() / KernelFunction.of(kernel).sdPerWidth());
        return KernelFit.at(bandwidths, kernel, OptionalDouble.empty(), training, notes);
    }
}
