package dev.kcde.datasets.internal.parquet;

import dev.kcde.datasets.internal.output.CellSink;
import dev.kcde.datasets.internal.output.Stored;
import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;

/** Writes a Parquet file, with one page of snappy for each column of a row group. An empty cell is null. */
public final class ParquetSink implements CellSink {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);
    private static final int GROUP_ROWS = 1 << 17;
    private static final long GROUP_BYTES =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8);
    private static final int TEXT_PAGE_BYTES = 2 << 20;
    private static final int FIRST_BYTES = 64;
    private static final int SLAB_BYTES = 1 << 20;

    private final OutputStream out;
    private final List<SchemaElement> fields;
    private final List<ValuesWriter> presence = new ArrayList<>();
    private final List<ValuesWriter> values = new ArrayList<>();
    private final List<RowGroup> groups = new ArrayList<>();
    private final SnappyCompressor snappy = new SnappyCompressor();
    private long position = MAGIC.length;
    private int rowsHeld;
    private long bytesHeld;
    private boolean pageIsFull;

    public ParquetSink(OutputStream out, List<Stored> columns) throws IOException {
        this.out = out;
        fields = columns.stream().map(ParquetSink::field).toList();
        HeapByteBufferAllocator heap = HeapByteBufferAllocator.getInstance();
        for (int c = 0; c < columns.size(); c++) {
            presence.add(new RunLengthBitPackingHybridValuesWriter(1, FIRST_BYTES, SLAB_BYTES, heap));
            values.add(new PlainValuesWriter(FIRST_BYTES, SLAB_BYTES, heap));
        }
        out.write(MAGIC);
    }

    private static SchemaElement field(Stored column) {
        SchemaElement field = new SchemaElement(column.name()).setRepetition_type(FieldRepetitionType.OPTIONAL);
        return switch (column.type()) {
            case INTEGER -> field.setType(Type.INT64);
            case NUMBER -> field.setType(Type.DOUBLE);
            case TEXT ->
                field.setType(Type.BYTE_ARRAY)
                        .setConverted_type(ConvertedType.UTF8)
                        .setLogicalType(LogicalType.STRING(new StringType()));
        };
    }

    @Override
    public void integer(int column, long value) {
        present(column, Long.BYTES).writeLong(value);
    }

    @Override
    public void number(int column, double value) {
        present(column, Double.BYTES).writeDouble(value);
    }

    @Override
    public void text(int column, byte[] utf8) {
        present(column, Integer.BYTES + utf8.length).writeBytes(Binary.fromConstantByteArray(utf8));
        pageIsFull |= values.get(column).getBufferedSize() >= TEXT_PAGE_BYTES;
    }

    @Override
    public void empty(int column) {
        presence.get(column).writeInteger(0);
    }

    private ValuesWriter present(int column, int bytes) {
        bytesHeld += bytes;
        presence.get(column).writeInteger(1);
        return values.get(column);
    }

    @Override
    public void endRow() throws IOException {
        if (++rowsHeld == GROUP_ROWS || bytesHeld >= GROUP_BYTES || pageIsFull) {
            writeGroup();
        }
    }

    private void writeGroup() throws IOException {
        List<ColumnChunk> chunks = new ArrayList<>();
        for (int c = 0; c < fields.size(); c++) {
            chunks.add(new ColumnChunk(0).setMeta_data(writePage(c)));
        }
        long size = chunks.stream()
                .mapToLong(chunk -> chunk.getMeta_data().getTotal_uncompressed_size())
                .sum();
        groups.add(new RowGroup(chunks, size, rowsHeld));
        rowsHeld = 0;
        bytesHeld = 0;
        pageIsFull = false;
    }

    private ColumnMetaData writePage(int column) throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        for (ValuesWriter part : List.of(presence.get(column), values.get(column))) {
            part.getBytes().writeAllTo(page);
            part.reset();
        }
        byte[] packed = new byte[snappy.maxCompressedLength(page.size())];
        int packedSize = snappy.compress(page.toByteArray(), 0, page.size(), packed, 0, packed.length);
        CRC32 checksum = new CRC32();
        checksum.update(packed, 0, packedSize);
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        Util.writePageHeader(
                new PageHeader(PageType.DATA_PAGE, page.size(), packedSize)
                        .setCrc((int) checksum.getValue())
                        .setData_page_header(new DataPageHeader(rowsHeld, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
                header);
        header.writeTo(out);
        out.write(packed, 0, packedSize);
        long start = position;
        position += (long) header.size() + packedSize;
        return new ColumnMetaData(
                fields.get(column).getType(),
                List.of(Encoding.PLAIN, Encoding.RLE),
                List.of(fields.get(column).getName()),
                CompressionCodec.SNAPPY,
                rowsHeld,
                (long) header.size() + page.size(),
                position - start,
                start);
    }

    @Override
    public void finish() throws IOException {
        if (rowsHeld > 0) {
            writeGroup();
        }
        List<SchemaElement> schema = new ArrayList<>(fields);
        schema.add(0, new SchemaElement("schema").setNum_children(fields.size()));
        long rows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(new FileMetaData(1, schema, rows, groups).setCreated_by("kcde"), footer);
        footer.writeTo(out);
        BytesUtils.writeIntLittleEndian(out, footer.size());
        out.write(MAGIC);
    }
}
