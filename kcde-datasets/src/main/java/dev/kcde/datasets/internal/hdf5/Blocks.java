package dev.kcde.datasets.internal.hdf5;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes a dataset of one or two dimensions a chunk at a time, or some rows at a time if it has no chunks. */
final class Blocks {
    private static final int BLOCK_BYTES = 1 << 18;

    private final Dataset dataset;
    private final HdfFile file;
    private final Decoding decoding;
    private final int[] size;
    private final int rowsInBlock;
    private final int width;
    /** The decoded blocks of the current rows, by their first column. */
    private final Map<Integer, Object> current = new HashMap<>();

    private long firstRow = -1;

    Blocks(Dataset dataset, HdfFile file, Decoding decoding) {
        this.dataset = dataset;
        this.file = file;
        this.decoding = decoding;
        size = dataset.getDimensions();
        int[] shape = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions() : size;
        width = size.length == 2 ? shape[1] : 1;
        rowsInBlock = dataset instanceof ContiguousDataset
                ? (int) Math.max(1, BLOCK_BYTES / Math.max(1, rowBytes()))
                : shape[0];
    }

    /**
     * Returns one value.
     *
     * @param member its name, if the dataset holds records
     */
    Object value(long row, int column, @Nullable String member) {
        long first = row - row % rowsInBlock;
        if (first != firstRow) {
            firstRow = first;
            current.clear();
        }
        Object block = current.computeIfAbsent(column - column % width, this::decode);
        Object array = member == null ? block : Objects.requireNonNull(((Map<?, ?>) block).get(member));
        return Array.get(array, (int) (row - first) * width + column % width);
    }

    private Object decode(int firstColumn) {
        Limits.requireRoom(rowsInBlock * rowBytes(), decoding.report());
        int rows = (int) Math.min(rowsInBlock, size[0] - firstRow);
        ByteBuffer bytes = bytes(rows, firstColumn).order(ByteOrder.LITTLE_ENDIAN);
        return DatasetReader.readDataset(
                dataset.getDataType(), bytes, new int[] {rows * width}, file.getHdfBackingStorage());
    }

    private ByteBuffer bytes(int rows, int firstColumn) {
        if (dataset instanceof ChunkedDataset chunked) {
            int[] corner = Arrays.copyOf(new int[] {(int) firstRow, firstColumn}, size.length);
            return ByteBuffer.wrap(chunked.getDecompressedChunk(corner));
        }
        if (dataset instanceof ContiguousDataset contiguous) {
            decoding.require(
                    contiguous.getDataAddress() >= 0,
                    "the dataset " + Report.quote(dataset.getName()) + " has no values in it");
            long start = contiguous.getDataAddress() + firstRow * rowBytes();
            int length = (int) (rows * rowBytes());
            HdfBackingStorage storage = file.getHdfBackingStorage();
            decoding.require(
                    start <= storage.size() - storage.getUserBlockSize() - length, "a part lies outside the file");
            return storage.readBufferFromAddress(start, length);
        }
        return ((DatasetBase) dataset).getDataBuffer();
    }

    private long rowBytes() {
        return (long) width * dataset.getDataType().getSize();
    }
}
