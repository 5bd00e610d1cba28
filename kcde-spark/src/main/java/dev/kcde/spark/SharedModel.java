package dev.kcde.spark;

import dev.kcde.Kcde;
import dev.kcde.Model;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A core model as it travels: as the bytes of its file, broadcast once and parsed once in each JVM. */
final class SharedModel implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(SharedModel.class);

    /** An executor hands all its tasks the same array, and the model goes when Spark drops that. */
    private static final Map<byte[], Model> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    private final byte[] bytes;
    private transient @Nullable SparkContext context;
    private transient @Nullable Broadcast<byte[]> broadcast;

    private SharedModel(byte[] bytes) {
        this.bytes = bytes;
    }

    static SharedModel of(Model model) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            model.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] bytes = out.toByteArray();
        PARSED.put(bytes, model);
        return new SharedModel(bytes);
    }

    static Model parsed(byte[] bytes) {
        return PARSED.computeIfAbsent(bytes, SharedModel::parse);
    }

    private static Model parse(byte[] bytes) {
        try {
            Model model = Model.read(new ByteArrayInputStream(bytes));
            LOG.info("Parsed a KCDE model of {} bytes; {}", bytes.length, Kcde.vectorStatus());
            return model;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Model model() {
        return parsed(bytes);
    }

    /** The same broadcast for every transform and every copy of the stage, for as long as the context is the same. */
    synchronized Broadcast<byte[]> broadcast(SparkContext current) {
        if (broadcast == null || !current.equals(context)) {
            broadcast = JavaSparkContext.fromSparkContext(current).broadcast(bytes);
            context = current;
        }
        return broadcast;
    }
}
