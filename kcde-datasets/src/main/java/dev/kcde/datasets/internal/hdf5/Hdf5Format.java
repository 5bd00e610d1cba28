package dev.kcde.datasets.internal.hdf5;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;
import java.nio.channels.FileChannel;

/** An HDF5 file, read a chunk at a time. Its signature may follow a block that is left to the user. */
public final class Hdf5Format implements Format {
    @Override
    public boolean recognises(String start) {
        return !start.startsWith("MATLAB")
                && (start.startsWith("\211HDF")
                        || start.startsWith("\211HDF\r\n", 512)
                        || start.startsWith("\211HDF\r\n", 1024));
    }

    @Override
    public RowSource open(Input input, Settings settings, Report report) throws IOException {
        Decoding decoding = new Decoding("HDF5 file", report);
        FileChannel file = input.channel();
        try {
            return decoding.run(() -> Hdf5File.open(file, settings.table(), decoding));
        } catch (InvalidInputException e) {
            if (String.valueOf(e.getMessage()).contains("datatype version '4'")) {
                throw report.refusal(
                        "the HDF5 file holds booleans or records in HDF5's newest layout, which cannot be read; save it without libver='latest', or as Parquet",
                        e);
            }
            throw e;
        }
    }
}
