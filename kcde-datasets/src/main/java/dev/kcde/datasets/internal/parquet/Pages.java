package dev.kcde.datasets.internal.parquet;

import dev.kcde.datasets.internal.binary.Compression;
import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.Region;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** Feeds the library's decoders one page at a time. Its own file reader needs Hadoop, and holds whole row groups. */
final class Pages implements PageReader {
    private final InputStream in;
    private final long values;
    private final Compression compression;
    private final Decoding decoding;
    private @Nullable PageHeader pending;

    Pages(FileChannel file, ColumnChunk chunk, Decoding decoding) throws IOException {
        this.decoding = decoding;
        if (chunk.isSetFile_path() && !chunk.getFile_path().isEmpty()) {
            throw decoding.report().refusal("this Parquet file only lists others; name one that holds rows");
        }
        ColumnMetaData column = chunk.getMeta_data();
        long dictionary = column.getDictionary_page_offset();
        long start = dictionary > 0 ? Math.min(dictionary, column.getData_page_offset()) : column.getData_page_offset();
        in = new BufferedInputStream(new Region(file, start, column.getTotal_compressed_size()));
        values = column.getNum_values();
        compression = switch (column.getCodec()) {
            case UNCOMPRESSED -> Compression.NONE;
            case SNAPPY -> Compression.SNAPPY;
            case GZIP -> Compression.GZIP;
            case ZSTD -> Compression.ZSTD;
            case LZ4_RAW -> Compression.LZ4_BLOCK;
            default ->
                throw decoding.report()
                        .refusal("the Parquet file is compressed with " + column.getCodec()
                                + "; save it with snappy, gzip or zstd");
        };
    }

    @Override
    public long getTotalValueCount() {
        return values;
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        PageHeader header = decoding.run(() -> Util.readPageHeader(in));
        if (!header.isSetDictionary_page_header()) {
            pending = header;
            return null;
        }
        DictionaryPageHeader page = header.getDictionary_page_header();
        decoding.require(
                page.getNum_values() <= header.getUncompressed_page_size(), "a dictionary is shorter than it says");
        return decoding.run(
                () -> new DictionaryPage(unpacked(header), page.getNum_values(), encoding(page.getEncoding())));
    }

    @Override
    public DataPage readPage() {
        return decoding.run(() -> {
            PageHeader header = pending != null ? pending : Util.readPageHeader(in);
            pending = null;
            return header.isSetData_page_header_v2() ? secondVersion(header) : firstVersion(header);
        });
    }

    private DataPage firstVersion(PageHeader header) throws IOException {
        decoding.require(header.isSetData_page_header(), "a page is out of place");
        DataPageHeader page = header.getData_page_header();
        return new DataPageV1(
                unpacked(header),
                page.getNum_values(),
                header.getUncompressed_page_size(),
                null,
                encoding(page.getRepetition_level_encoding()),
                encoding(page.getDefinition_level_encoding()),
                encoding(page.getEncoding()));
    }

    /** Here the levels stand unpacked before the values. */
    private DataPage secondVersion(PageHeader header) throws IOException {
        DataPageHeaderV2 page = header.getData_page_header_v2();
        byte[] stored = stored(header);
        int repetition = page.getRepetition_levels_byte_length();
        int levels = repetition + page.getDefinition_levels_byte_length();
        byte[] data = (page.isIs_compressed() ? compression : Compression.NONE)
                .unpack(stored, levels, (long) header.getUncompressed_page_size() - levels, decoding.report());
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                BytesInput.from(stored, 0, repetition),
                BytesInput.from(stored, repetition, levels - repetition),
                encoding(page.getEncoding()),
                BytesInput.from(data),
                null);
    }

    private BytesInput unpacked(PageHeader header) throws IOException {
        return BytesInput.from(
                compression.unpack(stored(header), 0, header.getUncompressed_page_size(), decoding.report()));
    }

    private byte[] stored(PageHeader header) throws IOException {
        byte[] bytes = Region.exactly(in, header.getCompressed_page_size(), decoding.report());
        if (header.isSetCrc()) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            decoding.require((int) checksum.getValue() == header.getCrc(), "a page fails its checksum");
        }
        return bytes;
    }

    private static Encoding encoding(Enum<?> stored) {
        return Encoding.valueOf(stored.name());
    }
}
