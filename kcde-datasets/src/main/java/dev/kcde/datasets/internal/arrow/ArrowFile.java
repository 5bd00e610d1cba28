package dev.kcde.datasets.internal.arrow;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.Region;
import dev.kcde.datasets.internal.binary.TypedColumn;
import dev.kcde.datasets.internal.binary.TypedRows;
import dev.kcde.datasets.internal.binary.Values;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.RowSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.arrow.flatbuf.Block;
import org.apache.arrow.flatbuf.DictionaryBatch;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Field;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.Int;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.RecordBatch;
import org.apache.arrow.flatbuf.Type;
import org.apache.arrow.flatbuf.Union;
import org.apache.arrow.flatbuf.UnionMode;
import org.jspecify.annotations.Nullable;

/** Reads an Arrow file's footer, and lists its columns. */
final class ArrowFile {
    private static final int TAIL_BYTES = 10;

    private final FileChannel file;
    private final Footer footer;
    private final Decoding decoding;
    private final List<TypedColumn> columns = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private final Map<Integer, IntFunction<@Nullable Object>> decoded = new HashMap<>();
    private Batch.Place next = new Batch.Place(0, 0, 0);
    private @Nullable Batch batch;
    private int batchesRead;
    private long batchStart;
    private long batchEnd;

    private ArrowFile(FileChannel file, Footer footer, Decoding decoding) {
        this.file = file;
        this.footer = footer;
        this.decoding = decoding;
    }

    static RowSource open(FileChannel file, Decoding decoding) throws IOException {
        ByteBuffer tail = Region.bytes(file, file.size() - TAIL_BYTES, TAIL_BYTES, decoding.report());
        int length = tail.getInt();
        decoding.require(StandardCharsets.ISO_8859_1.decode(tail).toString().equals("ARROW1"), "it has no footer");
        Footer footer = Footer.getRootAsFooter(
                Region.bytes(file, file.size() - TAIL_BYTES - length, length, decoding.report()));
        if (footer.schema().endianness() != Endianness.Little) {
            throw decoding.report().refusal("the Arrow file is big-endian; save the table as Parquet or CSV");
        }
        ArrowFile arrow = new ArrowFile(file, footer, decoding);
        for (int i = 0; i < footer.schema().fieldsLength(); i++) {
            arrow.add(footer.schema().fields(i), true);
        }
        decoding.report().noteUnread(arrow.unread);
        return new TypedRows(arrow.columns, arrow::moveTo, file, decoding);
    }

    /** Nested fields are walked only to count the buffers that they take. */
    private void add(Field field, boolean isTop) {
        Batch.Place place = next;
        Limits.requireColumns(place.node(), decoding.report());
        boolean coded = field.dictionary() != null;
        boolean isView = !coded && (field.typeType() == Type.Utf8View || field.typeType() == Type.BinaryView);
        next = new Batch.Place(
                place.node() + 1, place.buffer() + (coded ? 2 : buffers(field)), place.view() + (isView ? 1 : 0));
        for (int i = 0; !coded && i < field.childrenLength(); i++) {
            add(field.children(i), false);
        }
        ArrayKind kind = ArrayKind.of(field);
        String name = Objects.requireNonNullElse(field.name(), "");
        if (isTop && kind == null) {
            unread.add(name);
        } else if (isTop && kind != null) {
            columns.add(new TypedColumn(name, kind.type(), values(place, coded ? coded(field, kind) : kind)));
        }
    }

    private static int buffers(Field field) {
        return switch (field.typeType()) {
            case Type.Null, Type.RunEndEncoded -> 0;
            case Type.Struct_, Type.FixedSizeList -> 1;
            case Type.Union -> ((Union) field.type(new Union())).mode() == UnionMode.Dense ? 2 : 1;
            case Type.Binary, Type.Utf8, Type.LargeBinary, Type.LargeUtf8, Type.ListView, Type.LargeListView -> 3;
            default -> 2;
        };
    }

    private Values values(Batch.Place place, ArrayKind kind) {
        return row -> {
            IntFunction<@Nullable Object> array = decoded.get(place.node());
            if (array == null) {
                array = Objects.requireNonNull(batch).array(place, kind);
                decoded.put(place.node(), array);
            }
            return array.apply((int) (row - batchStart));
        };
    }

    /** Returns the kind of an array whose cells are indexes into a dictionary, as pandas stores categories. */
    private ArrayKind coded(Field field, ArrayKind entries) {
        Int index = field.dictionary().indexType();
        ArrayKind codes =
                ArrayKind.integers(index == null ? Integer.SIZE : index.bitWidth(), index == null || index.isSigned());
        TreeMap<Integer, IntFunction<@Nullable Object>> parts = new TreeMap<>();
        return new ArrayKind(entries.type(), buffers -> {
            if (parts.isEmpty()) {
                readDictionary(field.dictionary().id(), entries, parts);
            }
            IntFunction<@Nullable Object> array = codes.decoder().decode(buffers);
            return i -> {
                int code = ((Number) Objects.requireNonNull(array.apply(i))).intValue();
                int first = parts.floorKey(code);
                return Objects.requireNonNull(parts.get(first)).apply(code - first);
            };
        });
    }

    private void readDictionary(long id, ArrayKind entries, Map<Integer, IntFunction<@Nullable Object>> byFirstCode)
            throws IOException {
        int first = 0;
        for (int i = 0; i < footer.dictionariesLength(); i++) {
            Block block = footer.dictionaries(i);
            DictionaryBatch header = (DictionaryBatch) message(block).header(new DictionaryBatch());
            if (header.id() == id) {
                byFirstCode.put(
                        first,
                        new Batch(file, block, header.data(), decoding).array(new Batch.Place(0, 0, 0), entries));
                first += Math.toIntExact(header.data().length());
            }
        }
    }

    private boolean moveTo(long row) throws IOException {
        while (row >= batchEnd) {
            if (batchesRead == footer.recordBatchesLength()) {
                return false;
            }
            Block block = footer.recordBatches(batchesRead++);
            RecordBatch header = (RecordBatch) message(block).header(new RecordBatch());
            batch = new Batch(file, block, header, decoding);
            batchStart = batchEnd;
            batchEnd += Math.toIntExact(header.length());
            decoded.clear();
        }
        return true;
    }

    /** A message's length comes first, and since Arrow 0.15 a word of ones before that. */
    private Message message(Block block) throws IOException {
        ByteBuffer bytes = Region.bytes(file, block.offset(), block.metaDataLength(), decoding.report());
        return Message.getRootAsMessage(bytes.position(bytes.getInt(0) == -1 ? 8 : 4));
    }
}
