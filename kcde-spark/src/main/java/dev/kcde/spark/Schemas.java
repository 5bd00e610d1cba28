package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Finds the columns that parameters name. A name is taken whole, dots and all. */
final class Schemas {
    private Schemas() {}

    /** The fields that Spark would take the name to mean: by default it ignores case. */
    static List<StructField> matching(StructType schema, String name) {
        boolean exact = SQLConf.get().caseSensitiveAnalysis();
        return Arrays.stream(schema.fields())
                .filter(field ->
                        exact ? field.name().equals(name) : field.name().equalsIgnoreCase(name))
                .toList();
    }

    static StructField field(StructType schema, String param, String name) {
        List<StructField> fields = matching(schema, name);
        if (fields.size() != 1) {
            throw new InvalidInputException(param + " names '" + name + "', but the data has "
                    + (fields.isEmpty() ? "no such column" : "several such columns") + " among "
                    + Arrays.toString(schema.fieldNames()));
        }
        return fields.get(0);
    }

    static void requireNumeric(StructType schema, String param, String name) {
        StructField field = field(schema, param, name);
        if (!(field.dataType() instanceof NumericType)) {
            throw wrongType(param, field, "numeric");
        }
    }

    static InvalidInputException wrongType(String param, StructField field, String wanted) {
        return new InvalidInputException(param + " names '" + field.name() + "', which must be " + wanted + " but is "
                + field.dataType().simpleString());
    }

    static Column column(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    static Column asDouble(String name) {
        return column(name).cast(DataTypes.DoubleType);
    }
}
