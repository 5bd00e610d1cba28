package dev.kcde.spark;

import dev.kcde.Criterion;
import dev.kcde.Kcde;
import dev.kcde.Kernel;
import dev.kcde.Model;
import dev.kcde.Warning;
import dev.kcde.YType;
import java.util.List;
import java.util.Locale;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fits f(y | x) as a stage of a pipeline. The training rows are brought to the driver, which fits on all its cores.
 *
 * <p>Rows with a null, NaN or infinite value, or a weight of 0, are left out, but for a null or NaN in x, which the
 * {@code auto} method takes as a gap. Of the rest, all are used up to {@link #maxRows()}, and a seeded sample above it. The model does not depend on their order or partitioning.
 *
 * <pre>{@code
 * KcdeModel model = new KcdeEstimator().setLabelCol("redshift").setIntervalCol("interval").fit(training);
 * Dataset<Row> predictions = model.transform(catalogue);
 * }</pre>
 */
public final class KcdeEstimator extends Estimator<KcdeModel>
        implements KcdeParams<KcdeEstimator>, DefaultParamsWritable {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(KcdeEstimator.class);
    private static final int DEFAULT_MAX_ROWS = 1_000_000;

    private final String uid;

    /** Creates an estimator with the defaults. */
    public KcdeEstimator() {
        this(Identifiable.randomUID("kcde"));
    }

    /** Creates an estimator with a given id, as Spark does to copy or load one. */
    public KcdeEstimator(String uid) {
        this.uid = uid;
        Parameters.setDefaults(this);
        setDefault(labelCol(), "label");
        setDefault(weightCol(), "");
        setDefault(groupCol(), "");
        setDefault(timeCol(), "");
        setDefault(yType(), "auto");
        setDefault(method(), "auto");
        setDefault(kernel(), "gaussian");
        setDefault(criterion(), "likelihood");
        setDefault(lowerBound(), Double.NEGATIVE_INFINITY);
        setDefault(upperBound(), Double.POSITIVE_INFINITY);
        setDefault(seed(), Kcde.DEFAULT_SEED);
        setDefault(maxRows(), DEFAULT_MAX_ROWS);
    }

    /** Returns a reader of saved estimators. */
    public static MLReader<KcdeEstimator> read() {
        return new DefaultParamsReader<>();
    }

    /** Reads an estimator that {@code save} wrote. */
    public static KcdeEstimator load(String path) {
        return read().load(path);
    }

    @Override
    public String uid() {
        return uid;
    }

    /** The column that holds y, which is categorical if it is a string or a boolean; {@code label} by default. */
    public Param<String> labelCol() {
        return new Param<>(this, "labelCol", "the column that holds y");
    }

    public String getLabelCol() {
        return getOrDefault(labelCol());
    }

    public KcdeEstimator setLabelCol(String name) {
        return (KcdeEstimator) set(labelCol(), name);
    }

    /** The numeric column of row weights; none by default. */
    public Param<String> weightCol() {
        return new Param<>(this, "weightCol", "the column of row weights; if empty, all rows weigh the same");
    }

    public String getWeightCol() {
        return getOrDefault(weightCol());
    }

    public KcdeEstimator setWeightCol(String name) {
        return (KcdeEstimator) set(weightCol(), name);
    }

    /** The column whose equal values mark rows that belong together, such as one patient's; none by default. */
    public Param<String> groupCol() {
        return new Param<>(this, "groupCol", "the column that marks rows which are left out together");
    }

    public String getGroupCol() {
        return getOrDefault(groupCol());
    }

    public KcdeEstimator setGroupCol(String name) {
        return (KcdeEstimator) set(groupCol(), name);
    }

    /** The numeric or date column that orders the rows in time, so that they are left out in blocks; none by default. */
    public Param<String> timeCol() {
        return new Param<>(this, "timeCol", "the column that orders the rows in time");
    }

    public String getTimeCol() {
        return getOrDefault(timeCol());
    }

    public KcdeEstimator setTimeCol(String name) {
        return (KcdeEstimator) set(timeCol(), name);
    }

    /** How the {@code auto} method takes y: {@code auto} (the default: as the rows show), {@code continuous}, {@code discrete} or {@code categorical}, which {@code fixed} takes too. */
    public Param<String> yType() {
        return Parameters.choice(
                this, "yType", "how the auto method takes y", List.of("auto", "continuous", "discrete", "categorical"));
    }

    public String getYType() {
        return getOrDefault(yType());
    }

    public KcdeEstimator setYType(String name) {
        return (KcdeEstimator) set(yType(), name);
    }

    /** The estimator: {@code auto} (the default), {@code adaptive}, {@code fixed} or {@code rule}. */
    public Param<String> method() {
        return Parameters.choice(this, "method", "the estimator", List.of("auto", "adaptive", "fixed", "rule"));
    }

    public String getMethod() {
        return getOrDefault(method());
    }

    public KcdeEstimator setMethod(String name) {
        return (KcdeEstimator) set(method(), name);
    }

    /** The kernel of {@code fixed} and {@code rule}: {@code gaussian} (the default) or {@code epanechnikov}. */
    public Param<String> kernel() {
        return Parameters.choice(this, "kernel", "the kernel of fixed and rule", List.of("gaussian", "epanechnikov"));
    }

    public String getKernel() {
        return getOrDefault(kernel());
    }

    public KcdeEstimator setKernel(String name) {
        return (KcdeEstimator) set(kernel(), name);
    }

    /** What {@code fixed} chooses its bandwidths by: {@code likelihood} (the default) or {@code ise}. */
    public Param<String> criterion() {
        return Parameters.choice(this, "criterion", "what fixed chooses bandwidths by", List.of("likelihood", "ise"));
    }

    public String getCriterion() {
        return getOrDefault(criterion());
    }

    public KcdeEstimator setCriterion(String name) {
        return (KcdeEstimator) set(criterion(), name);
    }

    /** The least value that y can take; none by default. */
    public DoubleParam lowerBound() {
        return Parameters.number(this, "lowerBound", "the least value of y", y -> y < Double.POSITIVE_INFINITY);
    }

    public double getLowerBound() {
        return (Double) getOrDefault(lowerBound());
    }

    public KcdeEstimator setLowerBound(double y) {
        return (KcdeEstimator) set(lowerBound(), y);
    }

    /** The greatest value that y can take; none by default. */
    public DoubleParam upperBound() {
        return Parameters.number(this, "upperBound", "the greatest value of y", y -> y > Double.NEGATIVE_INFINITY);
    }

    public double getUpperBound() {
        return (Double) getOrDefault(upperBound());
    }

    public KcdeEstimator setUpperBound(double y) {
        return (KcdeEstimator) set(upperBound(), y);
    }

    /** The seed of the sample of rows and of the fit; the core library's by default. */
    public LongParam seed() {
        return new LongParam(this, "seed", "the seed of the sample of rows and of the fit");
    }

    public long getSeed() {
        return (Long) getOrDefault(seed());
    }

    public KcdeEstimator setSeed(long seed) {
        return (KcdeEstimator) set(seed(), seed);
    }

    /** The most rows that a fit brings to the driver; a million by default. */
    public IntParam maxRows() {
        return new IntParam(this, "maxRows", "the most rows to fit on; above it, a sample", ParamValidators.gt(1));
    }

    public int getMaxRows() {
        return (Integer) getOrDefault(maxRows());
    }

    public KcdeEstimator setMaxRows(int rows) {
        return (KcdeEstimator) set(maxRows(), rows);
    }

    @Override
    public StructType transformSchema(StructType schema) {
        FeatureSource.of(this, schema);
        return new Outputs(this, TrainingColumns.of(this, schema).hasLevels()).appendTo(schema);
    }

    @Override
    public KcdeModel fit(Dataset<?> dataset) {
        transformSchema(dataset.schema());
        dev.kcde.Estimator estimator = coreEstimator().seed(getSeed()).bounds(getLowerBound(), getUpperBound());
        TrainingRows rows = new TrainingRows(this, dataset);
        RowCounts counts = rows.counts();
        if (counts.dropped() > 0) {
            LOG.warn(
                    "{}: left out {} of {} rows for a null, NaN or infinite value, or a weight of 0",
                    uid,
                    counts.dropped(),
                    counts.total());
        }
        if (counts.isSampled()) {
            LOG.warn(
                    "{}: fitting on a sample of {} of the {} usable rows, with seed {}; raise maxRows to use more",
                    uid,
                    counts.used(),
                    counts.total() - counts.dropped(),
                    getSeed());
        }
        Model fitted = estimator.fit(rows.collect());
        fitted.summary().findings().forEach(finding -> LOG.info("{}: {}", uid, finding));
        for (Warning warning : fitted.summary().warnings()) {
            boolean isDependent = warning.kind() == Warning.Kind.DEPENDENT_ROWS;
            LOG.warn("{}: {}{}", uid, warning.message(), isDependent ? " (set groupCol or timeCol)" : "");
        }
        return copyValues(new KcdeModel(uid, SharedModel.of(fitted), counts), ParamMap.empty())
                .setParent(this);
    }

    @Override
    public KcdeEstimator copy(ParamMap extra) {
        return defaultCopy(extra);
    }

    private dev.kcde.Estimator coreEstimator() {
        Kernel kernel = Kernel.valueOf(getKernel().toUpperCase(Locale.ROOT));
        Criterion criterion = Criterion.valueOf(getCriterion().toUpperCase(Locale.ROOT));
        // Not refused, since a grid of parameters pairs every method with every kernel.
        if (kernel != Kernel.GAUSSIAN && List.of("auto", "adaptive").contains(getMethod())) {
            LOG.warn("{}: the {} method ignores the kernel", uid, getMethod());
        }
        YType type = YType.valueOf(getYType().toUpperCase(Locale.ROOT));
        if (type != YType.AUTO && type != YType.CATEGORICAL && !getMethod().equals("auto")) {
            LOG.warn("{}: the {} method ignores yType", uid, getMethod());
        }
        if (criterion != Criterion.LIKELIHOOD && !getMethod().equals("fixed")) {
            LOG.warn("{}: the {} method ignores the criterion", uid, getMethod());
        }
        return switch (getMethod()) {
            case "fixed" -> Kcde.fixed().kernel(kernel).criterion(criterion);
            case "rule" -> Kcde.rule().kernel(kernel);
            case "adaptive" -> Kcde.adaptive();
            default -> Kcde.auto().yType(type);
        };
    }
}
