package dev.kcde.datasets.internal.parquet;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.Region;
import dev.kcde.datasets.internal.binary.TypedColumn;
import dev.kcde.datasets.internal.binary.TypedRows;
import dev.kcde.datasets.internal.binary.Values;
import dev.kcde.datasets.internal.source.RowSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Reads a Parquet file's footer, and lists its columns. A field of a struct is one, named as in {@code pos.ra}. */
final class ParquetFile {
    private static final int TAIL_BYTES = 8;

    private final FileChannel file;
    private final Decoding decoding;
    private final List<RowGroup> groups;
    private final Iterator<SchemaElement> schema;
    private final List<TypedColumn> columns = new ArrayList<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private int leaves;

    private ParquetFile(FileChannel file, FileMetaData footer, Decoding decoding) {
        this.file = file;
        this.decoding = decoding;
        groups = footer.getRow_groups();
        schema = footer.getSchema().iterator();
    }

    static RowSource open(FileChannel file, Decoding decoding) throws IOException {
        ParquetFile parquet = new ParquetFile(file, footer(file, decoding), decoding);
        parquet.addChildren(parquet.schema.next(), "", 0, null);
        decoding.report().noteUnread(List.copyOf(parquet.unread));
        long rows = parquet.groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        return new TypedRows(parquet.columns, rows, file, decoding);
    }

    private static FileMetaData footer(FileChannel file, Decoding decoding) throws IOException {
        ByteBuffer tail = Region.bytes(file, file.size() - TAIL_BYTES, TAIL_BYTES, decoding.report());
        int length = tail.getInt();
        decoding.require(StandardCharsets.ISO_8859_1.decode(tail).toString().equals("PAR1"), "it has no footer");
        byte[] bytes = Region.bytes(file, file.size() - TAIL_BYTES - length, length, decoding.report())
                .array();
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(bytes));
        if (footer.isSetEncryption_algorithm()) {
            throw decoding.report().refusal("the Parquet file is encrypted; save the table without encryption");
        }
        return footer;
    }

    /**
     * Walks the schema, which is stored depth first.
     *
     * @param optionals how many of the enclosing fields may be null
     * @param list the name of the list that encloses these fields, if one does
     */
    private void addChildren(SchemaElement parent, String prefix, int optionals, @Nullable String list) {
        for (int i = 0; i < parent.getNum_children(); i++) {
            SchemaElement field = schema.next();
            String name = prefix + field.getName();
            int depth = optionals + (field.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0);
            String within = list;
            if (list == null && field.getRepetition_type() == FieldRepetitionType.REPEATED) {
                within = prefix.isEmpty() ? name : prefix.substring(0, prefix.length() - 1);
            }
            if (field.isSetType()) {
                addLeaf(field, name, depth, within);
            } else {
                addChildren(field, name + ".", depth, within);
            }
        }
    }

    private void addLeaf(SchemaElement field, String name, int optionals, @Nullable String list) {
        Meaning meaning = list == null ? Meaning.of(field) : null;
        if (meaning == null) {
            unread.add(list == null ? name : list);
        } else {
            Values values = new ParquetValues(file, groups, leaves, field, optionals, meaning, decoding);
            columns.add(new TypedColumn(name, meaning.type(), values));
        }
        leaves++;
    }
}
