package dev.kcde.datasets.internal.xlsx;

import dev.kcde.datasets.internal.binary.Choice;
import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.text.Head;
import dev.kcde.datasets.internal.text.LayoutDetector;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Checks a workbook's archive, and opens one of its sheets. */
final class Workbook {
    /** Decoded strings take about this many times the room of their XML. */
    private static final int GROWTH_IN_MEMORY = 2;

    private static final Pattern FROM_1904 = Pattern.compile("\\sdate1904\\s*=\\s*[\"'](1|true)[\"']");

    private Workbook() {}

    static RowSource open(Path file, Settings given, Decoding decoding) throws IOException {
        Report report = decoding.report();
        boolean from1904;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            checkArchive(zip, Files.size(file), decoding);
            from1904 = countsFrom1904(zip);
        }
        ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        try {
            Iterator<Row> rows =
                    choose(book, given.sheet(), report).openStream().iterator();
            InputStream text = new SheetText(rows, new CellText(from1904, report), book, decoding);
            Settings settings = given.asCsv();
            Head head = Head.read(text, settings, report);
            return head.rows(LayoutDetector.detect(head, settings, report), settings);
        } catch (IOException | RuntimeException e) {
            book.close();
            throw e;
        }
    }

    /** The library trusts the sizes in the archive and checks no sums, so every part is first unpacked into nothing. */
    private static void checkArchive(ZipFile zip, long size, Decoding decoding) throws IOException {
        if (zip.stream().noneMatch(Workbook::isMainPart)) {
            throw decoding.report()
                    .refusal("the file is a zip archive or a workbook (ods, xlsb) that is not xlsx;"
                            + " unpack it, or save the sheet as xlsx or CSV");
        }
        List<? extends ZipEntry> parts = zip.stream().toList();
        Limits.requireSaneExpansion(
                size, parts.stream().mapToLong(ZipEntry::getSize).sum(), decoding.report());
        for (ZipEntry part : parts) {
            if (part.getName().matches("(?i).*(sharedStrings|styles|workbook)[^/]*")) {
                Limits.requireRoom(GROWTH_IN_MEMORY * part.getSize(), decoding.report());
            }
            checkPart(zip, part, decoding);
        }
    }

    private static boolean isMainPart(ZipEntry part) {
        return part.getName().matches("(?i).*workbook[^/]*\\.xml");
    }

    /** The library knows this switch only as "true", and Excel writes "1". */
    private static boolean countsFrom1904(ZipFile zip) throws IOException {
        try (InputStream in = zip.getInputStream(
                zip.stream().filter(Workbook::isMainPart).findFirst().orElseThrow())) {
            return FROM_1904
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .find();
        }
    }

    private static void checkPart(ZipFile zip, ZipEntry part, Decoding decoding) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long left = part.getSize();
        try (InputStream in = zip.getInputStream(part)) {
            for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
                Workers.checkInterrupt();
                checksum.update(buffer, 0, count);
                left -= count;
            }
        }
        decoding.require(
                left == 0 && checksum.getValue() == part.getCrc(),
                Report.quote(part.getName()) + " fails its checksum");
    }

    private static Sheet choose(ReadableWorkbook book, @Nullable String wanted, Report report) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (wanted != null) {
            return sheets.get(Choice.named(names, wanted, "sheet", report));
        }
        for (int i = 0; i < sheets.size(); i++) {
            if (sheets.get(i).getVisibility() == SheetVisibility.VISIBLE && hasWideRow(sheets.get(i))) {
                Choice.noteTaken(names, i, "sheet", report);
                return sheets.get(i);
            }
        }
        Choice.noteTaken(names, 0, "sheet", report);
        return sheets.get(0);
    }

    /** A cover sheet, with at most one cell to a row, is passed over. */
    private static boolean hasWideRow(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(SheetText.ROWS_THAT_SET_WIDTH)
                    .anyMatch(row -> row.stream()
                                    .filter(cell ->
                                            cell != null && !cell.getText().isEmpty())
                                    .count()
                            > 1);
        }
    }
}
