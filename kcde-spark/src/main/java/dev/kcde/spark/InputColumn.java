package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.analysis.UnresolvedAttribute;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The column that a parameter names. A name is taken whole, dots and all, if the data has such a column. Otherwise it is
 * read as Spark SQL reads it, with backticks and the fields of structs.
 *
 * @param path the names from the top of the schema down to the field
 */
record InputColumn(String param, List<String> path, StructField field) {
    private static final double SECONDS_IN_DAY = 86_400;
    private static final double MICROS_IN_SECOND = 1e6;

    static InputColumn find(StructType schema, String param, String name) {
        List<String> path = new ArrayList<>();
        StructField field = new StructField("", schema, true, org.apache.spark.sql.types.Metadata.empty());
        for (String part : matching(schema, name).isEmpty() ? parts(name) : List.of(name)) {
            StructType parent = field.dataType() instanceof StructType struct ? struct : new StructType();
            List<StructField> fields = matching(parent, part);
            if (fields.size() != 1) {
                throw new InvalidInputException(param + " names '" + name + "', but the data has "
                        + (fields.isEmpty() ? "no such column" : "several such columns") + " among "
                        + Arrays.toString((parent.isEmpty() ? schema : parent).fieldNames()));
            }
            field = fields.get(0);
            path.add(field.name());
        }
        return new InputColumn(param, path, field);
    }

    /** The fields that Spark would take the name to mean: by default it ignores case. */
    static List<StructField> matching(StructType schema, String name) {
        boolean exact = SQLConf.get().caseSensitiveAnalysis();
        return Arrays.stream(schema.fields())
                .filter(field ->
                        exact ? field.name().equals(name) : field.name().equalsIgnoreCase(name))
                .toList();
    }

    private static List<String> parts(String name) {
        try {
            List<String> parts = CollectionConverters.asJava(UnresolvedAttribute.parseAttributeName(name));
            return parts.isEmpty() ? List.of(name) : parts;
        } catch (Exception e) {
            // Scala throws this checked exception without declaring it.
            if (e instanceof AnalysisException) {
                return List.of(name);
            }
            throw e;
        }
    }

    /** What a model calls the column. */
    String name() {
        return String.join(".", path);
    }

    boolean isNumeric() {
        return field.dataType() instanceof NumericType;
    }

    boolean isText() {
        return field.dataType() instanceof StringType || field.dataType() instanceof BooleanType;
    }

    boolean holdsSeveralValues() {
        DataType type = field.dataType();
        return type instanceof ArrayType || type instanceof StructType || type.equals(SQLDataTypes.VectorType());
    }

    boolean isDate() {
        DataType type = field.dataType();
        return type instanceof DateType || type instanceof TimestampType || type instanceof TimestampNTZType;
    }

    InputColumn require(boolean suits, String wanted) {
        if (!suits) {
            throw new InvalidInputException(param + " names '" + name() + "', which must be " + wanted + " but is "
                    + field.dataType().simpleString());
        }
        return this;
    }

    Column column() {
        return functions.col(
                path.stream().map(part -> "`" + part.replace("`", "``") + "`").collect(Collectors.joining(".")));
    }

    Column asText() {
        return column().cast(DataTypes.StringType);
    }

    /** A date becomes seconds since 1970, whatever the session's time zone: one without a zone is read as UTC. */
    Column asNumber() {
        if (field.dataType() instanceof DateType) {
            return functions.unix_date(column()).multiply(SECONDS_IN_DAY);
        }
        if (field.dataType() instanceof TimestampType) {
            return functions.unix_micros(column()).divide(MICROS_IN_SECOND);
        }
        if (field.dataType() instanceof TimestampNTZType) {
            Column epoch = functions.lit(LocalDateTime.of(1970, 1, 1, 0, 0));
            return functions.timestamp_diff("MICROSECOND", epoch, column()).divide(MICROS_IN_SECOND);
        }
        return column().cast(DataTypes.DoubleType);
    }
}
