package dev.kcde.cli.plot;

import dev.kcde.InvalidInputException;
import dev.kcde.charts.Picture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code plot} that fit any picture for a slide or a page. */
final class LookOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");

    @Option(names = "--title", paramLabel = "TEXT", order = 30, description = "Another title; '' for none.")
    private @Nullable String title;

    @Option(names = "--x-label", paramLabel = "TEXT", order = 31, description = "Another label on the horizontal axis.")
    private @Nullable String xLabel;

    @Option(names = "--y-label", paramLabel = "TEXT", order = 32, description = "Another label on the vertical axis.")
    private @Nullable String yLabel;

    @Option(names = "--note", paramLabel = "TEXT", order = 33, description = "Other small print; '' for none.")
    private @Nullable String note;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            order = 34,
            description = "Width and height in pixels, such as 1920x1080. Text grows with them.")
    private @Nullable String size;

    /** Refuses a bad size before any long work. */
    void check() {
        if (size != null) {
            sides(size);
        }
    }

    Picture appliedTo(Picture drawn) {
        Picture picture = title == null ? drawn : drawn.title(title);
        picture = xLabel == null ? picture : picture.xLabel(xLabel);
        picture = yLabel == null ? picture : picture.yLabel(yLabel);
        picture = note == null ? picture : picture.note(note);
        return size == null ? picture : picture.size(sides(size)[0], sides(size)[1]);
    }

    private static int[] sides(String text) {
        Matcher matcher = SIZE.matcher(text);
        int width = matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
        int height = width > 0 ? Integer.parseInt(matcher.group(2)) : 0;
        if (Math.min(width, height) < Picture.MIN_SIZE || Math.max(width, height) > Picture.MAX_SIZE) {
            throw new InvalidInputException("--size takes a width and a height in pixels, each from " + Picture.MIN_SIZE
                    + " to " + Picture.MAX_SIZE + ", such as 1920x1080, not '" + text + "'");
        }
        return new int[] {width, height};
    }
}
