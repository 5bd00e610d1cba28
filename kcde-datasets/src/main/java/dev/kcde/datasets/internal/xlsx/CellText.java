package dev.kcde.datasets.internal.xlsx;

import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.spelling.Dates;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Writes a cell's value in full, whatever its display format. Only that format tells a date from a number. */
final class CellText {
    private static final long MILLIS_IN_DAY = 86_400_000;
    /** Excel counts a 29 February 1900, so the days before it are one off. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final int LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|(?i:general)");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");

    private final boolean from1904;
    private final Report report;
    private final Map<Integer, Boolean> dateFormats = new HashMap<>();

    CellText(boolean from1904, Report report) {
        this.from1904 = from1904;
        this.report = report;
    }

    String of(Cell cell) {
        Object value = cell.getValue();
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.FORMULA && !(value instanceof String) && raw.isEmpty()) {
            report.noteOnce(
                    "formula",
                    "Formulas with no saved result, as in cell " + cell.getAddress()
                            + ", are read as missing; open the workbook in a spreadsheet program and save it.");
        }
        if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        }
        if (value instanceof BigDecimal number) {
            double serial = number.doubleValue();
            return serial >= 0 && serial <= LAST_DAY && isDate(cell) ? date(serial) : raw;
        }
        return value == null || cell.getType() == CellType.ERROR ? raw : value.toString();
    }

    private boolean isDate(Cell cell) {
        Integer format = cell.getDataFormatId();
        return format != null
                && dateFormats.computeIfAbsent(format, id -> isDateFormat(id, cell.getDataFormatString()));
    }

    /** The numbers are those of the built-in formats, which a workbook does not spell out. */
    private static boolean isDateFormat(int id, @Nullable String code) {
        if (code == null) {
            return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || id == 45 || id == 47 || (id >= 50 && id <= 58);
        }
        return !ELAPSED.matcher(code).find()
                && LITERALS.matcher(code).replaceAll("").matches("(?is)[^#?]*[ymdhs].*");
    }

    private String date(double serial) {
        LocalDate origin =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime time = origin.atStartOfDay().plus(Duration.ofMillis(Math.round(serial * MILLIS_IN_DAY)));
        if (serial < 1) {
            return Dates.text(time.toLocalTime());
        }
        return serial == Math.rint(serial) ? time.toLocalDate().toString() : Dates.text(time);
    }
}
