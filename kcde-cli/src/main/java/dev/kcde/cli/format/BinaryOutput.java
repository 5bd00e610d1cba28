package dev.kcde.cli.format;

import dev.kcde.datasets.table.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A table as Parquet or FITS. */
final class BinaryOutput implements TableOutput {
    private final TableWriter writer;
    private final OutputStream out;

    /** A cell that waits for its block to be drained. */
    @FunctionalInterface
    private interface Cell {
        void addTo(TableWriter writer) throws IOException;
    }

    BinaryOutput(TableWriter.Format format, List<Heading> headings, OutputStream out) throws IOException {
        this.out = out;
        writer = TableWriter.open(
                format,
                headings.stream()
                        .map(heading -> new TableWriter.Field(
                                heading.name(),
                                TableWriter.Kind.valueOf(heading.type().name())))
                        .toList());
    }

    @Override
    public Block newBlock() {
        return new HeldCells();
    }

    @Override
    public void finish() throws IOException {
        writer.writeTo(out);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }

    private final class HeldCells implements Block {
        private final List<Cell> cells = new ArrayList<>();

        @Override
        public Block number(double value) {
            return hold(table -> table.number(value));
        }

        @Override
        public Block integer(long value) {
            return hold(table -> table.integer(value));
        }

        @Override
        public Block text(String value) {
            return verbatim(value);
        }

        @Override
        public Block verbatim(String value) {
            return hold(table -> table.text(value));
        }

        @Override
        public Block empty() {
            return hold(TableWriter::empty);
        }

        @Override
        public Block endRow() {
            return this;
        }

        @Override
        public void drain() throws IOException {
            for (Cell cell : cells) {
                cell.addTo(writer);
            }
            cells.clear();
        }

        private Block hold(Cell cell) {
            cells.add(cell);
            return this;
        }
    }
}
