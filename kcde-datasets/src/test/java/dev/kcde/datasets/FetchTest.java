package dev.kcde.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.kcde.Progress;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fetching, from a server that each test starts on the loopback address. */
class FetchTest {
    private static final byte[] CONTENT = "1 2\n".repeat(50_000).getBytes(StandardCharsets.US_ASCII);

    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Source serve(int status, byte[] body, long declaredLength) throws NoSuchAlgorithmException {
        server.createContext("/rows", exchange -> {
            requests.incrementAndGet();
            try (exchange) {
                exchange.sendResponseHeaders(status, declaredLength);
                exchange.getResponseBody().write(body);
            }
        });
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(CONTENT));
        return new Source(
                "sets/rows.txt",
                CONTENT.length,
                hash,
                URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/rows"));
    }

    private Path earlierFile() throws IOException {
        return Files.writeString(Files.createDirectories(folder.resolve("sets")).resolve("rows.txt"), "earlier");
    }

    @Test
    void fetchesOnceAndReportsProgress() throws Exception {
        Source source = serve(200, CONTENT, CONTENT.length);
        List<Double> fractions = new ArrayList<>();
        assertThat(DataFolder.locate(folder).fetch(source, (stage, fraction) -> fractions.add(fraction)))
                .isTrue();
        assertThat(DataFolder.locate(folder).fetch(source, Progress.NONE)).isFalse();
        assertThat(folder.resolve("sets/rows.txt")).hasBinaryContent(CONTENT);
        assertThat(fractions).isSorted().endsWith(1.0);
        assertThat(requests).hasValue(1);
    }

    private Source redirect(Source source, int status, String location) {
        server.createContext("/moved", exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Location", location);
                exchange.sendResponseHeaders(status, -1);
            }
        });
        return new Source(
                source.fileName(),
                source.bytes(),
                source.sha256(),
                source.address().resolve("/moved"));
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void followsARedirect(int status) throws Exception {
        DataFolder.locate(folder).fetch(redirect(serve(200, CONTENT, 0), status, "/rows"), Progress.NONE);
        assertThat(folder.resolve("sets/rows.txt")).hasBinaryContent(CONTENT);
    }

    @ParameterizedTest
    @CsvSource({"/moved, more than 10 times", "other:rows, not https", "two words, not valid"})
    void refusesARedirectThatLeadsNowhere(String location, String cause) throws Exception {
        Source source = redirect(serve(200, CONTENT, 0), 308, location);
        assertThatThrownBy(() -> DataFolder.locate(folder).fetch(source, Progress.NONE))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void replacesAWrongFile() throws Exception {
        Path file = earlierFile();
        assertThat(DataFolder.locate(folder).fetch(serve(200, CONTENT, 0), Progress.NONE))
                .isTrue();
        assertThat(file).hasBinaryContent(CONTENT);
    }

    @ParameterizedTest
    @CsvSource({
        "404, 10, status 404",
        "200, 1000, ended after 1000 of",
        "200, 200001, longer than",
        "200, 200000, SHA-256"
    })
    void aBadAnswerLeavesOnlyTheEarlierFile(int status, int length, String cause) throws Exception {
        Path file = earlierFile();
        Source source = serve(status, new byte[length], 0);
        assertThatThrownBy(() -> DataFolder.locate(folder).fetch(source, Progress.NONE))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("/rows", cause);
        assertThat(file).hasContent("earlier");
        assertThat(file.getParent().toFile().list()).containsExactly("rows.txt");
    }

    @Test
    void anInterruptLeavesNoFile() throws Exception {
        Source source = serve(200, CONTENT, CONTENT.length);
        try {
            assertThatThrownBy(() -> DataFolder.locate(folder)
                            .fetch(
                                    source,
                                    (stage, fraction) -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(folder.resolve("sets")).isEmptyDirectory();
    }
}
