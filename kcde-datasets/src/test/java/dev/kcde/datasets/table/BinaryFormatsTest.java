package dev.kcde.datasets.table;

import static dev.kcde.datasets.table.Reading.AUTO;
import static dev.kcde.datasets.table.Reading.Y;
import static dev.kcde.datasets.table.Reading.assertRefused;
import static dev.kcde.datasets.table.Reading.file;
import static dev.kcde.datasets.table.Reading.gzip;
import static dev.kcde.datasets.table.Reading.load;
import static dev.kcde.datasets.table.Reading.show;
import static dev.kcde.datasets.table.Reading.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.HttpServer;
import dev.kcde.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One table as pyarrow, openpyxl, h5py and Astropy saved it: whole, damaged and made hostile. */
class BinaryFormatsTest {
    private static final ColumnChoice ALL = Y.x(List.of("a", "b", "site")).keepGaps();
    private static final List<String> TABLE = show(load(file("same.csv"), AUTO, ALL));

    static Stream<String> files() {
        return Stream.of("same.parquet", "same-zstd.parquet", "same.xlsx", "same.hdf5", "same.vot", "same.feather");
    }

    private static byte[] workbook(UnaryOperator<String> editSheet) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file("same.xlsx")));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(utf8(part.getName().endsWith("sheet1.xml") ? editSheet.apply(text) : text));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormatGivesWhatTheCsvGives(String name) throws IOException {
        assertThat(show(load(file(name), AUTO, ALL))).isEqualTo(TABLE);
        assertThat(load(gzip(file(name)), AUTO, Y).sample().size()).isEqualTo(145);
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileThatIsCutShortIsRefused(String name) {
        byte[] whole = file(name);
        for (int tenths = 1; tenths < 10; tenths += 2) {
            byte[] part = Arrays.copyOf(whole, whole.length * tenths / 10);
            assertRefused(() -> load(part, AUTO, ALL), "t.csv", "cut short");
        }
    }

    /** Most of these formats have no checksums, so a changed byte may also be a changed value. */
    @ParameterizedTest
    @MethodSource("files")
    void damageIsNeverAnyOtherFailureThanARefusal(String name) {
        SplittableRandom random = new SplittableRandom(1);
        List<Throwable> failures = Stream.generate(() -> {
                    byte[] bytes = file(name);
                    random.ints(4, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
                    return catchThrowable(() -> load(bytes, AUTO, ALL));
                })
                .limit(Integer.getInteger("kcde.damaged", 20))
                .filter(failure -> failure != null)
                .toList();
        assertThat(failures).isNotEmpty().allMatch(InvalidInputException.class::isInstance);
    }

    @Test
    void aSheetOrATableIsChosenByNameOrNumber() {
        assertThat(show(load(file("same.xlsx"), AUTO.sheet("1"), ALL))).isEqualTo(TABLE);
        assertThat(show(load(file("same.hdf5"), AUTO.table("photometry"), ALL))).isEqualTo(TABLE);
        assertRefused(() -> load(file("same.xlsx"), AUTO.sheet("costs"), ALL), "no sheet 'costs'", "the sheets are");
        assertRefused(() -> load(file("same.hdf5"), AUTO.table("2"), ALL), "'/photometry'");
        assertRefused(() -> load(file("same.csv"), AUTO.sheet("1"), ALL), "is for workbooks");
    }

    @Test
    void anArchiveThatSwellsPastTheLimitIsRefused() throws IOException {
        byte[] member = gzip(utf8(("#" + " ".repeat(1 << 20) + "\n").repeat(4)));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.write(gzip(utf8("a,y\n" + "1,2\n".repeat(100_000))));
        for (int copy = 0; copy < 1000; copy++) {
            packed.write(member);
        }
        assertRefused(() -> load(packed.toByteArray(), AUTO, Y), "limit of 200 times");
    }

    @Test
    void xmlFetchesNothing() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(204, -1);
        });
        server.start();
        try {
            String address = "\"http://localhost:" + server.getAddress().getPort() + "/x\"";
            String doctype = "<!DOCTYPE d SYSTEM " + address + " [<!ENTITY e SYSTEM " + address + ">]>";
            String table = new String(file("same.vot"), StandardCharsets.UTF_8);
            String declared = table.replace("<VOTABLE", doctype + "<VOTABLE");
            assertThat(show(load(declared, AUTO, ALL))).isEqualTo(TABLE);
            assertRefused(() -> load(declared.replace("ridge", "&e;"), AUTO, ALL), "damaged");
            String remote = table.replace("<TABLEDATA>", "<BINARY><STREAM href=" + address + "/></BINARY>");
            assertRefused(() -> load(remote, AUTO, ALL), "never fetched");
            byte[] book = workbook(
                    sheet -> sheet.replace("<worksheet", doctype + "<worksheet").replace("<v>", "<v>&e;"));
            assertRefused(() -> load(book, AUTO, ALL), "damaged");
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }
}
