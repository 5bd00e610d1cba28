package dev.kcde.datasets.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Brings text to UTF-8, in which the rest of the reader works. */
public final class Encodings {
    /** Byte-order marks as Latin-1 text. That of UTF-32LE starts like that of UTF-16LE, so it comes first. */
    private static final String[][] MARKS = {
        {"\357\273\277", "UTF-8"},
        {"\377\376\0\0", "UTF-32LE"},
        {"\0\0\376\377", "UTF-32BE"},
        {"\377\376", "UTF-16LE"},
        {"\376\377", "UTF-16BE"},
    };

    private Encodings() {}

    /** Converts a stream, whose first bytes are given as Latin-1 text. Unmarked 8-bit text is left as it is. */
    public static InputStream toUtf8(InputStream in, String start, @Nullable Charset given, Report report)
            throws IOException {
        for (String[] mark : MARKS) {
            if (start.startsWith(mark[0])) {
                in.readNBytes(mark[0].length());
                return mark[1].equals("UTF-8") ? in : new Transcoded(in, Charset.forName(mark[1]), report);
            }
        }
        Charset charset = given != null ? given : unmarkedUtf16(start.substring(0, Math.min(start.length(), 64)));
        return charset == null ? in : new Transcoded(in, charset, report);
    }

    /** Returns some bytes as text, or null if they are not UTF-8. */
    public static @Nullable String utf8(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf(0xFFFD) < 0) {
            return text;
        }
        byte[] back = text.getBytes(StandardCharsets.UTF_8);
        return Arrays.equals(back, 0, back.length, bytes, from, to) ? text : null;
    }

    /** Decodes as windows-1252, keeping its five unassigned bytes apart so that different texts stay different. */
    public static String legacy(byte[] bytes, int from, int to) {
        char[] text = new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (text[i] == 0xFFFD) {
                text[i] = (char) (bytes[from + i] & 0xff);
            }
        }
        return new String(text);
    }

    public static String decode(byte[] bytes, int from, int to) {
        String text = utf8(bytes, from, to);
        return text != null ? text : legacy(bytes, from, to);
    }

    /** In UTF-16 every ASCII character has a zero byte, and always on the same side. */
    private static @Nullable Charset unmarkedUtf16(String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || Math.max(zeros[0], zeros[1]) <= start.length() / 4) {
            return null;
        }
        return zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static final class Transcoded extends BulkStream {
        private final Reader reader;
        private final Charset charset;
        private final Report report;
        private final char[] chars = new char[1 << 14];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Transcoded(InputStream in, Charset charset, Report report) {
            this.reader = new InputStreamReader(in, charset.newDecoder());
            this.charset = charset;
            this.report = report;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!pending.hasRemaining() && !refill()) {
                return -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private boolean refill() throws IOException {
            try {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return false;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    chars[count++] = (char) reader.read();
                }
                pending = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
                return true;
            } catch (CharacterCodingException e) {
                throw report.refusal("the text is not valid " + charset.name() + ": it is damaged, or "
                        + report.option("encoding") + " should name another encoding");
            }
        }
    }
}
