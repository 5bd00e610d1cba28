package dev.kcde.internal.fit;

import dev.kcde.Estimate;
import dev.kcde.Warning;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.encode.Encoding;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What a fit found, in the user's columns and units. The lists of numbers have one for each column. */
public record Summary(
        int rows,
        double meanY,
        double bandwidthY,
        List<Double> bandwidthX,
        List<Double> importance,
        Estimate heldOut,
        OptionalDouble objective,
        List<Warning> warnings,
        List<String> findings) {
    static Summary of(Training training, Trained trained, Notes notes) {
        Rows rows = training.rows();
        Assessment assessment = trained.assessment();
        return new Summary(
                rows.size(),
                Statistics.mean(rows.y(), rows.weights()),
                assessment.bandwidths()[0],
                IntStream.range(0, training.observations().variables().size())
                        .mapToObj(source -> bandwidth(training, assessment, source))
                        .toList(),
                Arrays.stream(assessment.importance()).boxed().toList(),
                assessment.heldOut(),
                trained.objective(),
                List.copyOf(notes.warnings()),
                List.copyOf(notes.findings()));
    }

    /** The narrowest among a column's terms that are in its own units. */
    private static double bandwidth(Training training, Assessment assessment, int source) {
        Encoding encoding = training.encoding();
        return Arrays.stream(encoding.columnsOf(source))
                .filter(c -> encoding.role(c).keepsUnits())
                .mapToDouble(c -> assessment.bandwidths()[1 + c])
                .min()
                .orElse(training.observations().variables().get(source).isCategorical() ? 1 : Double.POSITIVE_INFINITY);
    }
}
