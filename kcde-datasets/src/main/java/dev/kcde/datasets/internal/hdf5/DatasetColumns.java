package dev.kcde.datasets.internal.hdf5;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.TypedColumn;
import dev.kcde.datasets.internal.binary.Values;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.RowSource;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that one dataset gives: itself, the elements of its rows, or the members of its records. */
final class DatasetColumns {
    private static final Set<Class<?>> NUMBERS =
            Set.of(byte.class, short.class, int.class, long.class, double.class, BigInteger.class);

    private final Dataset dataset;
    private final Blocks blocks;

    DatasetColumns(Dataset dataset, HdfFile file, Decoding decoding) {
        this.dataset = dataset;
        blocks = new Blocks(dataset, file, decoding);
    }

    void addTo(List<TypedColumn> columns, List<String> unread) {
        int[] size = dataset.getDimensions();
        RowSource.Type type = type(dataset.getDataType());
        if (dataset.getDataType() instanceof CompoundDataType record && size.length == 1) {
            record.getMembers().forEach(member -> addMember(member.getName(), member.getDataType(), columns, unread));
        } else if (type == null || size.length > 2 || (size.length == 2 && size[1] > Limits.VECTOR)) {
            unread.add(dataset.getName());
        } else {
            int width = size.length == 2 ? size[1] : 1;
            for (int i = 0; i < width; i++) {
                int element = i;
                String name = width == 1 ? dataset.getName() : RowSource.elementName(dataset.getName(), i);
                columns.add(new TypedColumn(
                        name, type, unpacked(column(type, row -> blocks.value(row, element, null)))));
            }
        }
    }

    private void addMember(String name, DataType stored, List<TypedColumn> columns, List<String> unread) {
        int[] size = stored instanceof ArrayDataType array ? array.getArrayTypeDimensions() : new int[0];
        RowSource.Type type = type(stored instanceof ArrayDataType array ? array.getBaseType() : stored);
        if (type == null || size.length > 1 || (size.length == 1 && size[0] > Limits.VECTOR)) {
            unread.add(name);
        } else if (size.length == 0) {
            columns.add(new TypedColumn(name, type, column(type, row -> blocks.value(row, 0, name))));
        } else {
            for (int i = 0; i < size[0]; i++) {
                int element = i;
                Values values = column(type, row -> Array.get(blocks.value(row, 0, name), element));
                columns.add(new TypedColumn(RowSource.elementName(name, i), type, values));
            }
        }
    }

    /** HDF5 has no booleans, so h5py stores them as an enumeration. */
    private static Values column(RowSource.Type type, Values values) {
        return type == RowSource.Type.BOOLEAN ? row -> "TRUE".equals(values.at(row)) : values;
    }

    /** Applies the attributes by which netCDF 4, which is HDF5, marks gaps and packs numbers. */
    private Values unpacked(Values stored) {
        double fill = attribute("_FillValue", attribute("missing_value", Double.NaN));
        double scale = attribute("scale_factor", 1);
        double offset = attribute("add_offset", 0);
        return row -> {
            Object value = stored.at(row);
            if (value instanceof Number number && number.doubleValue() == fill) {
                return null;
            }
            return value instanceof Number number && (scale != 1 || offset != 0)
                    ? (Object) (offset + scale * number.doubleValue())
                    : value;
        };
    }

    private double attribute(String name, double absent) {
        Attribute attribute = dataset.getAttributes().get(name);
        Object value = attribute == null || attribute.getSize() != 1 ? null : attribute.getData();
        Object first = value != null && value.getClass().isArray() ? Array.get(value, 0) : value;
        return first instanceof Number number ? number.doubleValue() : absent;
    }

    private static RowSource.@Nullable Type type(DataType stored) {
        if (stored instanceof EnumDataType levels
                && Set.copyOf(levels.getEnumMapping().values()).equals(Set.of("FALSE", "TRUE"))) {
            return RowSource.Type.BOOLEAN;
        }
        Class<?> type = stored instanceof ArrayDataType ? Object.class : stored.getJavaType();
        if (type == String.class) {
            return RowSource.Type.TEXT;
        }
        return type == float.class ? RowSource.Type.FLOAT : NUMBERS.contains(type) ? RowSource.Type.NUMBER : null;
    }
}
