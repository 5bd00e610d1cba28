package dev.kcde.spark;

import dev.kcde.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** A saved model: Spark's metadata, the core's model file, and the fit's row counts if it has any. */
final class ModelFolder {
    private static final String MODEL = "data/model.kcde";
    private static final String COUNTS = "data/rows.properties";

    private ModelFolder() {}

    static Model readModel(SparkSession spark, String file) throws IOException {
        Path path = new Path(file);
        FileSystem files = fileSystem(spark, path);
        if (files.getFileStatus(path).isDirectory()) {
            throw new IOException(file + " is a folder, not a model file; KcdeModel.load reads a saved stage");
        }
        try (InputStream in = files.open(path)) {
            return Model.read(in);
        }
    }

    /** Without Hadoop's checksum files: a model file has its own, and theirs go stale when kcde replaces it. */
    private static FileSystem fileSystem(SparkSession spark, Path path) throws IOException {
        FileSystem files = path.getFileSystem(spark.sessionState().newHadoopConf());
        return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
    }

    static final class Writer extends MLWriter {
        private final KcdeModel stage;

        Writer(KcdeModel stage) {
            this.stage = stage;
        }

        @Override
        public void saveImpl(String folder) {
            try {
                FileSystem files = fileSystem(sparkSession(), new Path(folder));
                try (OutputStream out = files.create(new Path(folder, MODEL))) {
                    stage.coreModel().write(out);
                }
                if (stage.rowCounts().isPresent()) {
                    writeCounts(
                            files, new Path(folder, COUNTS), stage.rowCounts().get());
                }
            } catch (IOException e) {
                throw new UncheckedIOException("cannot save the model in " + folder + ": " + e.getMessage(), e);
            }
            // Last, so that a save that was cut short does not load.
            DefaultParamsWriter.saveMetadata(stage, folder, sparkSession());
        }

        private static void writeCounts(FileSystem files, Path path, RowCounts counts) throws IOException {
            String text =
                    "total=" + counts.total() + "\ndropped=" + counts.dropped() + "\nused=" + counts.used() + "\n";
            try (OutputStream out = files.create(path)) {
                out.write(text.getBytes(StandardCharsets.US_ASCII));
            }
        }
    }

    static final class Reader extends MLReader<KcdeModel> {
        @Override
        public KcdeModel load(String folder) {
            try {
                Path path = new Path(folder);
                FileSystem files = fileSystem(sparkSession(), path);
                if (files.getFileStatus(path).isFile()) {
                    throw new IOException("it is a file, not a saved stage; KcdeModel.loadFile reads a model file");
                }
                DefaultParamsReader.Metadata metadata =
                        DefaultParamsReader.loadMetadata(folder, sparkSession(), KcdeModel.class.getName());
                Model model = readModel(sparkSession(), new Path(path, MODEL).toString());
                KcdeModel stage =
                        new KcdeModel(metadata.uid(), SharedModel.of(model), readCounts(files, new Path(path, COUNTS)));
                metadata.getAndSetParams(stage, Option.empty());
                return stage;
            } catch (IOException e) {
                throw new UncheckedIOException("cannot load a model from " + folder + ": " + e.getMessage(), e);
            }
        }

        private static @Nullable RowCounts readCounts(FileSystem files, Path path) throws IOException {
            if (!files.exists(path)) {
                return null;
            }
            Properties counts = new Properties();
            try (InputStream in = files.open(path)) {
                counts.load(in);
                return new RowCounts(
                        Long.parseLong(counts.getProperty("total", "")),
                        Long.parseLong(counts.getProperty("dropped", "")),
                        Long.parseLong(counts.getProperty("used", "")));
            } catch (NumberFormatException e) {
                throw new IOException(path + " is damaged", e);
            }
        }
    }
}
