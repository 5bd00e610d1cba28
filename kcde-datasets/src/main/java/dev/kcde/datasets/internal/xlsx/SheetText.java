package dev.kcde.datasets.internal.xlsx;

import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.BulkStream;
import dev.kcde.datasets.internal.source.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;

/** A sheet as a stream of CSV, with one line for each row, so that a line's number is its row's. */
final class SheetText extends BulkStream {
    static final int ROWS_THAT_SET_WIDTH = 300;
    private static final int LAST_ROW = 1 << 20;

    private record Line(int number, List<String> cells) {}

    private final Iterator<Row> rows;
    private final CellText cellText;
    private final Closeable book;
    private final Decoding decoding;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final int width;
    private ByteBuffer pending = ByteBuffer.allocate(0);
    private int linesWritten;

    SheetText(Iterator<Row> rows, CellText cellText, Closeable book, Decoding decoding) {
        this.rows = rows;
        this.cellText = cellText;
        this.book = book;
        this.decoding = decoding;
        while (ahead.size() < ROWS_THAT_SET_WIDTH && rows.hasNext()) {
            ahead.add(nextLine());
        }
        width = ahead.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (!pending.hasRemaining() && !decoding.run(this::refill)) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }

    private boolean refill() {
        if (ahead.isEmpty() && !rows.hasNext()) {
            return false;
        }
        Line line = ahead.isEmpty() ? nextLine() : ahead.remove();
        int skipped = Math.max(0, line.number() - 1 - linesWritten);
        linesWritten += skipped + 1;
        int padding =
                line.cells().isEmpty() ? 0 : Math.max(0, width - line.cells().size());
        String text = "\n".repeat(skipped) + String.join(",", line.cells()) + ",".repeat(padding) + "\n";
        pending = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        return true;
    }

    private Line nextLine() {
        Row row = rows.next();
        decoding.require(row.getRowNum() <= LAST_ROW, "a row is past the last that a sheet can have");
        Limits.requireColumns(row.getCellCount(), decoding.report());
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            cells.add(cell == null ? "" : quoted(cellText.of(cell)));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Line(row.getRowNum(), cells);
    }

    private static String quoted(String text) {
        String flat = text.replace('\n', ' ').replace('\r', ' ');
        return flat.indexOf(',') < 0 && flat.indexOf('"') < 0 ? flat : '"' + flat.replace("\"", "\"\"") + '"';
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
