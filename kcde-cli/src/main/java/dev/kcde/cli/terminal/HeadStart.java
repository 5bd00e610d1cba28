package dev.kcde.cli.terminal;

import dev.kcde.AnyModel;
import dev.kcde.Kcde;
import dev.kcde.datasets.Generator;
import dev.kcde.datasets.table.ColumnChoice;
import dev.kcde.datasets.table.ReadOptions;
import dev.kcde.datasets.table.TableReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Work done on other cores while the arguments are parsed. A short command spends most of its time loading and
 * compiling code, and the parser leaves all but one core idle. Nothing here changes a result.
 */
public final class HeadStart {
    private static final int REHEARSAL_ROWS = 200;
    private static final String TABLE = "a,b,y\n0.5,u,1.25\n1.5,v,2.25\n2.5,u,3.5\n";

    private String modelFile = "";
    private volatile @Nullable AnyModel model;
    private @Nullable Thread loading;
    private @Nullable Thread fitting;

    /** Starts what the command that these arguments name is likely to need. */
    public void begin(String... args) {
        if (args.length < 2 || args[1].startsWith("-") || Runtime.getRuntime().availableProcessors() < 2) {
            return;
        }
        switch (args[0]) {
            case "predict", "sample", "score" -> {
                modelFile = args[1];
                loading = start(this::load);
                start(HeadStart::rehearseReading);
            }
            case "fit", "validate" -> fitting = start(HeadStart::rehearseFitting);
            default -> {}
        }
    }

    /** Returns the model in a file, which may have been read already. */
    public AnyModel model(Path file) throws IOException {
        await(loading);
        AnyModel loaded = model;
        return loaded != null && file.equals(Path.of(modelFile)) ? loaded : AnyModel.load(file);
    }

    /** Tells the rehearsal to stop, so that the real fit has every core. */
    public void makeWayForFit() {
        if (fitting != null) {
            fitting.interrupt();
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private static Thread start(Work work) {
        Thread thread = new Thread(() -> attempt(work), "kcde-head-start");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void attempt(Work work) {
        try {
            work.run();
        } catch (IOException | RuntimeException | Error e) {
            // If it matters, the command meets the same failure, and reports it in its turn.
            return;
        }
    }

    private static void await(@Nullable Thread thread) {
        try {
            if (thread != null) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private void load() throws IOException {
        // A pipe can be read only once.
        if (Files.isRegularFile(Path.of(modelFile))) {
            model = AnyModel.load(Path.of(modelFile));
        }
    }

    private static void rehearseReading() throws IOException {
        InputStream table = new ByteArrayInputStream(TABLE.getBytes(StandardCharsets.UTF_8));
        try (TableReader reader = TableReader.open(table, "rehearsal", ReadOptions.defaults())) {
            reader.readSample(ColumnChoice.y("y"));
        }
    }

    private static void rehearseFitting() {
        Kcde.fixed().threads(1).fit(Generator.BIMODAL_SINE.sample(REHEARSAL_ROWS, 3, 1));
    }
}
