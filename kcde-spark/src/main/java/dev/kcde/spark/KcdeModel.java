package dev.kcde.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import dev.kcde.Model;
import dev.kcde.spark.internal.JavaSerialisation;
import java.io.IOException;
import java.util.Optional;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A fitted f(y | x) that adds columns to a data set, partition by partition.
 *
 * <p>A null or NaN in x is a gap. A row is answered, as {@code partial}, if each of its gaps is in a column that had gaps in
 * training. Otherwise, or if it has an infinite value, it gets the status {@code missing}, and null in the other outputs.
 *
 * <p>Kryo hands the stage to Java's serialisation, in which the core model travels as the bytes of its file.
 */
@DefaultSerializer(JavaSerialisation.class)
public final class KcdeModel extends org.apache.spark.ml.Model<KcdeModel> implements KcdeParams<KcdeModel>, MLWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;
    private final SharedModel shared;
    private final @Nullable RowCounts rowCounts;

    KcdeModel(String uid, SharedModel shared, @Nullable RowCounts rowCounts) {
        this.uid = uid;
        this.shared = shared;
        this.rowCounts = rowCounts;
        Parameters.setDefaults(this);
    }

    /** Wraps a model of the core library. Until told otherwise, it reads x from the columns that the model names. */
    public static KcdeModel of(Model model) {
        KcdeModel stage = new KcdeModel(Identifiable.randomUID("kcde"), SharedModel.of(model), null);
        String[] names = model.columns().stream().map(dev.kcde.Column::name).toArray(String[]::new);
        stage.setDefault(stage.featuresCols(), names);
        return stage;
    }

    /**
     * Reads a file that {@code kcde fit} or {@link Model#save} wrote, from any file system that the session can reach,
     * and wraps it as {@link #of} does.
     */
    public static KcdeModel loadFile(SparkSession spark, String path) throws IOException {
        return of(ModelFolder.readModel(spark, path));
    }

    /** Returns a reader of saved models. */
    public static MLReader<KcdeModel> read() {
        return new ModelFolder.Reader();
    }

    /** Reads a folder that {@code save} wrote. */
    public static KcdeModel load(String path) {
        return read().load(path);
    }

    @Override
    public String uid() {
        return uid;
    }

    /** Returns the core library's model, for its summary and warnings, and for queries on the driver. */
    public Model coreModel() {
        return shared.model();
    }

    /** Returns how many rows the fit was given, left out and used; nothing for a model fitted outside Spark. */
    public Optional<RowCounts> rowCounts() {
        return Optional.ofNullable(rowCounts);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        FeatureSource.of(this, schema).requireRoomFor(coreModel().columns());
        return new Outputs(this, coreModel().response().isCategorical()).appendTo(schema);
    }

    @Override
    public Dataset<Row> transform(Dataset<?> dataset) {
        transformSchema(dataset.schema());
        Outputs outputs = new Outputs(this, coreModel().response().isCategorical());
        if (outputs.schema().isEmpty()) {
            return dataset.toDF();
        }
        FeatureSource source = FeatureSource.of(this, dataset.schema());
        Predictor predictor = new Predictor(
                shared.broadcast(dataset.sparkSession().sparkContext()), new QueryReader(source, coreModel()), outputs);
        Column answer =
                functions.udf(predictor, outputs.schema()).withName("kcde").apply(source.column());
        // In a plain projection the optimiser would copy the query into each filter on an output. It leaves a
        // generator alone, and still pushes filters on the other columns beneath it.
        return dataset.select(functions.col("*"), functions.inline(functions.array(answer)));
    }

    @Override
    public KcdeModel copy(ParamMap extra) {
        KcdeModel copy = new KcdeModel(uid, shared, rowCounts);
        return copyValues(copy, extra).setParent(parent());
    }

    /** Returns a writer of a folder in which {@code data/model.kcde} is the core library's model file. */
    @Override
    public MLWriter write() {
        return new ModelFolder.Writer(this);
    }

    @Override
    public String toString() {
        return "KcdeModel: uid=" + uid + ", " + coreModel() + (rowCounts == null ? "" : ", " + rowCounts);
    }
}
