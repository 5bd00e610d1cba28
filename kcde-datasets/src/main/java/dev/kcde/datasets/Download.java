package dev.kcde.datasets;

import dev.kcde.Progress;
import dev.kcde.internal.io.AtomicFile;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings one file over HTTP. It is checked in memory, so nothing reaches the disk unless all of it is right. */
final class Download {
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final int CHUNK_BYTES = 1 << 16;

    private Download() {}

    static void fetch(Source source, Path target, Progress progress) throws IOException {
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        Files.createDirectories(folder);
        AtomicFile.checkWritable(target);
        String failure = "could not fetch " + source.address() + ": ";
        byte[] content;
        try {
            content = receive(source, progress);
        } catch (UnknownHostException e) {
            throw new IOException(failure + "the host was not found; is this machine online?", e);
        } catch (IOException e) {
            throw new IOException(failure + e.getMessage(), e);
        }
        String mismatch = source.mismatch(content);
        if (mismatch != null) {
            throw new IOException(failure + mismatch + "; nothing was saved");
        }
        AtomicFile.write(target, out -> out.write(content));
    }

    private static byte[] receive(Source source, Progress progress) throws IOException {
        HttpURLConnection connection = connect(Objects.requireNonNull(source.address()));
        try {
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("the server answered with status " + connection.getResponseCode());
            }
            InputStream in = connection.getInputStream();
            byte[] content = new byte[Math.toIntExact(source.bytes())];
            for (int filled = 0; filled < content.length; ) {
                Workers.checkInterrupt();
                int count = in.read(content, filled, Math.min(CHUNK_BYTES, content.length - filled));
                if (count < 0) {
                    throw new IOException("it ended after " + filled + " of " + content.length + " bytes");
                }
                filled += count;
                progress.report("fetching " + source.fileName(), (double) filled / content.length);
            }
            if (in.read() >= 0) {
                throw new IOException("it is longer than the expected " + content.length + " bytes");
            }
            return content;
        } finally {
            connection.disconnect();
        }
    }

    /** Follows redirects itself, since the JDK's connection does not know status 308. */
    private static HttpURLConnection connect(URI first) throws IOException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            if (!REDIRECTS.contains(connection.getResponseCode())) {
                return connection;
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            address = redirected(address, location);
        }
        throw new IOException("the server redirected more than " + MOST_REDIRECTS + " times");
    }

    private static URI redirected(URI from, @Nullable String location) throws IOException {
        if (location == null) {
            throw new IOException("the server redirected, and did not say where");
        }
        try {
            URI to = from.resolve(new URI(location));
            if (!"https".equalsIgnoreCase(to.getScheme()) && !from.getScheme().equalsIgnoreCase(to.getScheme())) {
                throw new IOException("the server redirected to " + to + ", which is not https");
            }
            return to;
        } catch (URISyntaxException e) {
            throw new IOException("the server redirected to an address that is not valid", e);
        }
    }
}
