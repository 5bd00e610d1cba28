package dev.kcde.internal.file;

import dev.kcde.Estimate;
import dev.kcde.Kernel;
import dev.kcde.Method;
import dev.kcde.Warning;
import dev.kcde.YType;
import dev.kcde.internal.codec.Codec;
import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Design;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.fit.Fitted;
import dev.kcde.internal.fit.Provenance;
import dev.kcde.internal.fit.Summary;
import dev.kcde.internal.stage.Stage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The outermost part of a file: how the model was made, its rows, its summary, and its first stage. */
record ModelPart(Fitted model) implements Part {
    static final Codec CODEC = new Codec("model", 1, ModelPart::read);

    @Override
    public Codec codec() {
        return CODEC;
    }

    @Override
    public void write(PartWriter out) throws IOException {
        write(model.provenance(), out);
        write(model.training(), out);
        write(model.summary(), out);
        out.part(model.stage());
    }

    private static ModelPart read(PartReader in, int version) {
        Provenance provenance = readProvenance(in);
        Observations training = readTraining(in);
        return new ModelPart(new Fitted(
                provenance, training, readSummary(in, training.variables().size()), in.part(Stage.class)));
    }

    private static void write(Provenance provenance, PartWriter out) throws IOException {
        out.text(provenance.method().name());
        out.text(provenance.kernel().name());
        out.text(provenance.yType().name());
        out.bounds(provenance.bounds());
        out.count(provenance.settings().size());
        for (Map.Entry<String, String> setting : provenance.settings().entrySet()) {
            out.text(setting.getKey());
            out.text(setting.getValue());
        }
        out.text(provenance.libraryVersion());
    }

    private static Provenance readProvenance(PartReader in) {
        return new Provenance(
                in.constant(Method.class),
                in.constant(Kernel.class),
                in.constant(YType.class),
                in.bounds(),
                in.named(in::text),
                in.text());
    }

    private static void write(Observations training, PartWriter out) throws IOException {
        out.count(training.variables().size());
        for (Variable variable : training.variables()) {
            write(variable, out);
        }
        write(training.response(), out);
        out.rows(training.rows());
        write(training.design(), out);
        out.texts(training.source().missingCodes());
        out.count(training.source().unnamedColumns());
        Boolean dayFirst = training.source().dayFirst();
        out.flag(dayFirst != null);
        if (dayFirst != null) {
            out.flag(dayFirst);
        }
    }

    private static Observations readTraining(PartReader in) {
        List<Variable> variables = in.list(() -> readVariable(in));
        Variable response = readVariable(in);
        Rows rows = in.rowsWithGaps();
        return new Observations(
                variables,
                response,
                rows,
                readDesign(in, rows.size()),
                new Observations.Source(in.texts(), in.count(), in.flag() ? in.flag() : null));
    }

    private static void write(Variable variable, PartWriter out) throws IOException {
        out.text(variable.name());
        out.texts(variable.levels());
        out.flag(variable.isOrdered());
        out.flag(variable.isDate());
        out.number(variable.period());
        out.flag(variable.hasGaps());
    }

    private static Variable readVariable(PartReader in) {
        return new Variable(in.text(), in.texts(), in.flag(), in.flag(), in.number(), in.flag());
    }

    private static void write(Design design, PartWriter out) throws IOException {
        int[] groups = design.groups();
        out.flag(groups != null);
        if (groups != null) {
            out.text(Objects.requireNonNull(design.groupName()));
            out.integers(groups);
        }
        double[] times = design.times();
        out.flag(times != null);
        if (times != null) {
            out.text(Objects.requireNonNull(design.timeName()));
            out.numbers(times);
        }
    }

    private static Design readDesign(PartReader in, int rows) {
        Design design = Design.INDEPENDENT;
        if (in.flag()) {
            String name = in.text();
            int[] groups = in.integers();
            PartReader.require(
                    groups.length == rows && Arrays.stream(groups).allMatch(group -> group >= 0 && group < rows),
                    "a group is out of range");
            design = new Design(name, groups, List.of(), null, null).nameless();
        }
        return in.flag() ? design.withTimes(in.text(), in.finite(rows)) : design;
    }

    private static void write(Summary summary, PartWriter out) throws IOException {
        out.count(summary.rows());
        out.number(summary.meanY());
        out.number(summary.bandwidthY());
        for (List<Double> byColumn : List.of(summary.bandwidthX(), summary.importance())) {
            for (double value : byColumn) {
                out.number(value);
            }
        }
        out.number(summary.heldOut().value());
        out.number(summary.heldOut().standardError());
        out.count(summary.heldOut().count());
        out.number(summary.objective().orElse(Double.NaN));
        out.count(summary.warnings().size());
        for (Warning warning : summary.warnings()) {
            out.text(warning.kind().name());
            out.text(warning.message());
        }
        out.texts(summary.findings());
    }

    private static Summary readSummary(PartReader in, int columns) {
        return new Summary(
                in.count(),
                in.number(),
                in.number(),
                byColumn(in, columns),
                byColumn(in, columns),
                new Estimate(in.number(), in.number(), in.count()),
                optional(in.number()),
                in.list(() -> new Warning(in.constant(Warning.Kind.class), in.text())),
                in.texts());
    }

    static List<Double> byColumn(PartReader in, int columns) {
        return IntStream.range(0, columns).mapToObj(c -> in.number()).toList();
    }

    static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
