package dev.kcde.datasets.internal.fits;

import dev.kcde.InvalidInputException;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.spelling.Numerals;
import dev.kcde.internal.run.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keywords of one header of a FITS file, as version 4.0 of the standard defines them. */
final class FitsHeader {
    private static final int BLOCK = 2880;
    private static final int CARD = 80;

    private final Map<String, String> values = new HashMap<>();
    private final Report report;

    private FitsHeader(Report report) {
        this.report = report;
    }

    /** Reads the next header; null if the file ends, or goes on with anything else. */
    static @Nullable FitsHeader read(InputStream in, Report report) throws IOException {
        FitsHeader header = new FitsHeader(report);
        for (int size = 0; size < Limits.PREAMBLE_BYTES; size += BLOCK) {
            String block = new String(in.readNBytes(BLOCK), StandardCharsets.ISO_8859_1);
            if (size == 0 && !block.startsWith("SIMPLE  =") && !block.startsWith("XTENSION=")) {
                return null;
            }
            if (block.length() < BLOCK) {
                throw report.refusal("the FITS file is cut short in a header");
            }
            for (int at = 0; at < BLOCK; at += CARD) {
                String key = block.substring(at, at + 8).strip();
                if (key.equals("END")) {
                    return header;
                }
                if (block.charAt(at + 8) == '=') {
                    header.values.putIfAbsent(
                            key, value(block.substring(at + 9, at + CARD).strip()));
                }
            }
        }
        throw report.refusal("a FITS header has no END");
    }

    private static String value(String field) {
        if (!field.startsWith("'")) {
            int comment = field.indexOf('/');
            return (comment < 0 ? field : field.substring(0, comment)).strip();
        }
        int end = field.indexOf('\'', 1);
        while (end >= 0 && field.startsWith("''", end)) {
            end = field.indexOf('\'', end + 2);
        }
        return field.substring(1, end < 0 ? field.length() : end)
                .replace("''", "'")
                .strip();
    }

    /** Returns a keyword's value; empty if it is absent. */
    String text(String key) {
        return values.getOrDefault(key, "");
    }

    long integer(String key) {
        try {
            return Long.parseLong(text(key));
        } catch (NumberFormatException e) {
            throw damaged(key);
        }
    }

    BigInteger bigInteger(String key) {
        try {
            return new BigInteger(text(key));
        } catch (NumberFormatException e) {
            throw damaged(key);
        }
    }

    long count(String key) {
        long count = integer(key);
        if (count < 0) {
            throw damaged(key);
        }
        return count;
    }

    double number(String key, double absent) {
        double value = text(key).isEmpty() ? absent : Numerals.plain(text(key));
        if (!Double.isFinite(value)) {
            throw damaged(key);
        }
        return value;
    }

    /** Compressed images and tables are stored as binary tables too, but their cells mean nothing as they stand. */
    boolean isPlainBinaryTable() {
        return text("XTENSION").equals("BINTABLE")
                && !text("ZIMAGE").equals("T")
                && !text("ZTABLE").equals("T");
    }

    /** Passes over the rest of this header's data and its padding, and returns whether all of it was there. */
    boolean skipData(InputStream in, long alreadyRead) throws IOException {
        byte[] waste = new byte[BLOCK * 16];
        // Not InputStream.skip, which fails on a pipe.
        for (long left = paddedDataBytes() - alreadyRead; left > 0; left -= waste.length) {
            Workers.checkInterrupt();
            int wanted = (int) Math.min(left, waste.length);
            if (in.readNBytes(waste, 0, wanted) < wanted) {
                return false;
            }
        }
        return true;
    }

    private long paddedDataBytes() {
        try {
            long axes = count("NAXIS");
            long elements = axes == 0 ? 0 : 1;
            for (long axis = text("GROUPS").equals("T") ? 2 : 1; axis <= axes; axis++) {
                elements = Math.multiplyExact(elements, count("NAXIS" + axis));
            }
            elements = Math.addExact(elements, text("PCOUNT").isEmpty() ? 0 : count("PCOUNT"));
            elements = Math.multiplyExact(elements, text("GCOUNT").isEmpty() ? 1 : count("GCOUNT"));
            long bytes = Math.multiplyExact(elements, Math.absExact(integer("BITPIX")) / Byte.SIZE);
            return Math.addExact(bytes, BLOCK - 1) / BLOCK * BLOCK;
        } catch (ArithmeticException e) {
            throw damaged("NAXIS");
        }
    }

    InvalidInputException damaged(String key) {
        return report.refusal("the FITS header is damaged: " + key + " is "
                + (text(key).isEmpty() ? "absent" : Report.quote(text(key))));
    }
}
