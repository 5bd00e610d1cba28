package dev.kcde.cli.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A table as CSV. Its header waits for the first rows, so that most bad input leaves no output at all. */
final class CsvOutput implements TableOutput {
    private final OutputStream out;
    private final Csv header;

    CsvOutput(List<Heading> headings, OutputStream out) {
        this.out = out;
        header = new Csv(out::write);
        headings.forEach(heading -> header.text(heading.name()));
        header.endRow();
    }

    @Override
    public Block newBlock() {
        return new Csv((bytes, offset, length) -> {
            header.drain();
            out.write(bytes, offset, length);
        });
    }

    @Override
    public void finish() throws IOException {
        header.drain();
    }
}
