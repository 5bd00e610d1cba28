package dev.kcde.spark;

import dev.kcde.InvalidInputException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.BinaryAttribute;
import org.apache.spark.ml.attribute.NominalAttribute;
import scala.Option;

/**
 * What the schema says of one x value.
 *
 * @param labels for an {@link Kind#INDEX}, the level that each index stands for
 */
record Feature(String name, Kind kind, List<String> labels) implements Serializable {
    enum Kind {
        /** A quantity. */
        NUMBER,
        /** A date or time, as seconds since 1970. */
        DATE,
        /** A level's place among the labels, as StringIndexer and VectorIndexer write it. */
        INDEX,
        /** A level's own text. */
        TEXT,
        /** An entry of a vector that has no metadata. */
        UNDESCRIBED
    }

    static Feature plain(String name, Kind kind) {
        return new Feature(name, kind, List.of());
    }

    static Feature of(String name, Attribute attribute) {
        if (attribute instanceof BinaryAttribute binary) {
            return indexed(name, binary.values(), 2);
        }
        // Ordered buckets keep their order as numbers.
        if (attribute instanceof NominalAttribute nominal
                && !nominal.isOrdinal().contains(true)) {
            if (nominal.getNumValues().isEmpty()) {
                throw new InvalidInputException("the metadata of '" + name + "' says nominal, but gives no levels");
            }
            return indexed(
                    name, nominal.values(), (Integer) nominal.getNumValues().get());
        }
        return plain(name, Kind.NUMBER);
    }

    private static Feature indexed(String name, Option<String[]> labels, int count) {
        return new Feature(
                name,
                Kind.INDEX,
                labels.isDefined()
                        ? List.of(labels.get())
                        : IntStream.range(0, count).mapToObj(Integer::toString).toList());
    }

    static boolean isIndex(double value, int levels) {
        return value >= 0 && value < levels && value == Math.rint(value);
    }
}
