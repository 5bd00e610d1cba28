package dev.kcde.datasets.internal.parquet;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.Values;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** One column's values, through the row groups in turn. */
final class ParquetValues implements Values {
    private final FileChannel file;
    private final Iterator<RowGroup> groups;
    private final int leaf;
    private final ColumnDescriptor descriptor;
    private final Meaning meaning;
    private final Decoding decoding;
    private @Nullable ColumnReader reader;
    private long position;
    private long groupEnd;

    ParquetValues(
            FileChannel file,
            List<RowGroup> groups,
            int leaf,
            SchemaElement field,
            int optionals,
            Meaning meaning,
            Decoding decoding) {
        this.file = file;
        this.groups = groups.iterator();
        this.leaf = leaf;
        this.meaning = meaning;
        this.decoding = decoding;
        PrimitiveTypeName stored = field.getType() == Type.BYTE_ARRAY
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(field.getType().name());
        PrimitiveType type =
                new PrimitiveType(PrimitiveType.Repetition.OPTIONAL, stored, field.getType_length(), field.getName());
        descriptor = new ColumnDescriptor(new String[] {field.getName()}, type, 0, optionals);
    }

    @Override
    public @Nullable Object at(long row) throws IOException {
        ColumnReader in = reader == null || row >= groupEnd ? openGroupOf(row) : reader;
        for (; position < row; position++) {
            if (hasValue(in)) {
                in.skip();
            }
            in.consume();
        }
        return hasValue(in) ? meaning.value().apply(in) : null;
    }

    private boolean hasValue(ColumnReader in) {
        return in.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel();
    }

    private ColumnReader openGroupOf(long row) throws IOException {
        RowGroup group;
        do {
            group = groups.next();
            position = groupEnd;
            groupEnd += group.getNum_rows();
        } while (row >= groupEnd);
        Pages pages = new Pages(file, group.getColumns().get(leaf), decoding);
        decoding.require(pages.getTotalValueCount() == group.getNum_rows(), "its columns differ in length");
        reader = new ColumnReaderImpl(descriptor, pages, new PrimitiveConverter() {}, null);
        return reader;
    }
}
