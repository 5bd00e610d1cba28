package dev.kcde.internal.file;

import dev.kcde.Estimate;
import dev.kcde.Kernel;
import dev.kcde.Method;
import dev.kcde.Warning;
import dev.kcde.YType;
import dev.kcde.internal.adaptive.AdaptiveSmoother;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.data.Design;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.encode.Domain;
import dev.kcde.internal.encode.EncodeStage;
import dev.kcde.internal.encode.Encoding;
import dev.kcde.internal.encode.Term;
import dev.kcde.internal.fit.Fitted;
import dev.kcde.internal.fit.Provenance;
import dev.kcde.internal.fit.Summary;
import dev.kcde.internal.fixed.KernelSmoother;
import dev.kcde.internal.kernel.KernelFunction;
import dev.kcde.internal.stage.Smoother;
import dev.kcde.internal.stage.SmootherStage;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads format 1, a flat list of fields, into today's stages. Nothing writes it any more, so it never changes. */
final class FormatOne {
    private FormatOne() {}

    static Fitted read(PartReader in) {
        String version = in.text();
        Provenance provenance = new Provenance(
                Method.valueOf(in.text()),
                Kernel.valueOf(in.text()),
                YType.CONTINUOUS,
                in.bounds(),
                in.named(in::text),
                version);
        Observations training = readTraining(in);
        Summary summary = readSummary(in, training.variables().size());
        double reach = in.number();
        Map<String, double[]> parameters = in.named(in::numbers);
        Function<String, double[]> field = name -> parameters.getOrDefault(name, new double[0]);

        Encoding encoding = varyingColumns(training.rows());
        Rows rows = encoding.apply(training.rows());
        Smoother smoother = provenance.method() == Method.ADAPTIVE
                ? AdaptiveSmoother.restore(rows, provenance.bounds(), field, in.workers())
                : KernelSmoother.restore(
                        rows,
                        KernelFunction.of(provenance.kernel()),
                        field.apply("bandwidths"),
                        provenance.bounds(),
                        in.workers());
        return new Fitted(
                provenance,
                training,
                summary,
                new EncodeStage(Domain.of(training), encoding, new SmootherStage(smoother, reach)));
    }

    private static Encoding varyingColumns(Rows rows) {
        List<Term> terms = IntStream.range(0, rows.columns())
                .filter(c -> Statistics.varies(rows.x()[c]))
                .mapToObj(c -> new Term(
                        c, Term.Role.PLAIN, rows.categorical()[c] ? Term.Form.CATEGORY : Term.Form.NUMBER, 0, 0))
                .toList();
        PartReader.require(!terms.isEmpty(), "every column is constant");
        return new Encoding(terms);
    }

    private static Observations readTraining(PartReader in) {
        String yName = in.text();
        double[] y = in.numbers();
        double[] weights = in.numbers();
        List<Map.Entry<Variable, double[]>> columns =
                in.list(() -> Map.entry(Variable.plain(in.text(), in.texts()), in.numbers()));
        boolean[] categorical = new boolean[columns.size()];
        for (int c = 0; c < categorical.length; c++) {
            categorical[c] = columns.get(c).getKey().isCategorical();
        }
        Rows rows = new Rows(
                columns.stream().map(Map.Entry::getValue).toArray(double[][]::new),
                categorical,
                y,
                weights.length == 0 ? null : weights);
        Observations training = new Observations(
                columns.stream().map(Map.Entry::getKey).toList(),
                Variable.plain(yName, List.of()),
                PartReader.checked(rows),
                Design.INDEPENDENT,
                Observations.Source.NONE);
        ModelFile.checkColumns(training);
        return training;
    }

    private static Summary readSummary(PartReader in, int columns) {
        return new Summary(
                in.count(),
                in.number(),
                in.number(),
                ModelPart.byColumn(in, columns),
                ModelPart.byColumn(in, columns),
                new Estimate(in.number(), in.number(), in.count()),
                ModelPart.optional(in.number()),
                in.list(() -> new Warning(Warning.Kind.valueOf(in.text()), in.text())),
                List.of());
    }
}
