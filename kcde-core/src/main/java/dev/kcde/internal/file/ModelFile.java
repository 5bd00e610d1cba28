package dev.kcde.internal.file;

import dev.kcde.internal.codec.Part;
import dev.kcde.internal.codec.PartReader;
import dev.kcde.internal.codec.PartWriter;
import dev.kcde.internal.data.Observations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.data.Statistics;
import dev.kcde.internal.data.Variable;
import dev.kcde.internal.distribution.Distribution;
import dev.kcde.internal.fit.Fitted;
import dev.kcde.internal.fit.JointFitted;
import dev.kcde.internal.io.FieldReader;
import dev.kcde.internal.joint.ExactProjections;
import dev.kcde.internal.mixture.Bounds;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Writes and reads whole models. Nothing is built until the checksums have matched, and then all of it is checked. */
public final class ModelFile {
    /** The format that is written. Parts have versions of their own, so a new stage needs no new format. */
    public static final int FORMAT_VERSION = 2;

    private ModelFile() {}

    public static void write(Fitted model, OutputStream stream) throws IOException {
        write(new ModelPart(model), stream);
    }

    public static void write(JointFitted model, OutputStream stream) throws IOException {
        write(new JointPart(model), stream);
    }

    private static void write(Part outermost, OutputStream stream) throws IOException {
        PartWriter out = new PartWriter(stream, FORMAT_VERSION);
        out.part(outermost);
        out.finish();
    }

    /** A model of one response is a chain of one link. Throws {@link FieldReader.Refusal} for anything but a whole model. */
    public static JointFitted read(InputStream stream) throws IOException {
        PartReader in = new PartReader(stream, FORMAT_VERSION, Codecs.ALL);
        try {
            Part outermost = in.version() == 1 ? new ModelPart(FormatOne.read(in)) : in.part(Part.class);
            in.requireEnd();
            JointFitted model = chain(outermost);
            model.links().forEach(ModelFile::check);
            ExactProjections exact = model.exact();
            if (exact != null) {
                double[] x = model.links().get(0).training().rows().row(0);
                FieldReader.require(
                        Double.isFinite(exact.at(x)
                                .conditional(0, new double[model.links().size()])
                                .mean()),
                        "its parameters give no density");
            }
            return model;
        } catch (IllegalArgumentException e) {
            throw new FieldReader.Refusal("is damaged: " + e.getMessage(), e);
        } catch (IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new FieldReader.Refusal("is damaged: its parts do not fit together", e);
        }
    }

    private static JointFitted chain(Part outermost) {
        if (outermost instanceof JointPart joint) {
            return joint.model();
        }
        FieldReader.require(
                outermost instanceof ModelPart,
                "the stage '" + outermost.codec().tag() + "' is out of place");
        return new JointFitted(List.of(((ModelPart) outermost).model()), null);
    }

    private static void check(Fitted model) {
        Rows rows = model.training().rows();

        Bounds bounds = model.provenance().bounds();
        FieldReader.require(
                bounds.contains(Statistics.min(rows.y())) && bounds.contains(Statistics.max(rows.y())),
                "y is outside its bounds");
        checkColumns(model.training());
        // No check of single fields can foresee every set of numbers that makes no density.
        probe(model.stage().given(rows.row(0)).distribution(), rows.y()[0]);
        model.stage().branchesAt(rows.row(0)).forEach(branch -> probe(branch, rows.y()[0]));
    }

    private static void probe(Distribution answer, double y) {
        FieldReader.require(
                Double.isFinite(answer.cdf(y)) && !Double.isNaN(answer.quantile(0.5)),
                "its parameters give no density");
    }

    static void checkColumns(Observations training) {
        List<Variable> variables = training.variables();
        FieldReader.require(
                variables.size() <= Observations.MAX_COLUMNS
                        && variables.size() == training.rows().columns()
                        && variables.stream().map(Variable::name).distinct().count() == variables.size(),
                "its columns do not match their names");
        for (int c = 0; c <= variables.size(); c++) {
            FieldReader.require(holds(training.variable(c), training.values(c)), "a column has a value out of range");
        }
    }

    private static boolean holds(Variable variable, double[] column) {
        for (double value : column) {
            boolean isLevel = value >= 0 && value < variable.levels().size() && value == (int) value;
            if (Double.isNaN(value) ? !variable.hasGaps() : variable.isCategorical() && !isLevel) {
                return false;
            }
        }
        return true;
    }
}
