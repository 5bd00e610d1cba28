package dev.kcde.datasets.internal.text;

import dev.kcde.datasets.internal.source.Encodings;
import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Text in any encoding: of a syntax that declares its columns, or else of a layout that is detected. */
public final class TextFormat implements Format {
    private final List<Syntax> syntaxes;

    public TextFormat(List<Syntax> syntaxes) {
        this.syntaxes = syntaxes;
    }

    @Override
    public boolean recognises(String start) {
        return true;
    }

    @Override
    public RowSource open(Input input, Settings settings, Report report) throws IOException {
        InputStream utf8 = Encodings.toUtf8(input.stream(), input.start(), settings.encoding(), report);
        Head head = Head.read(utf8, settings, report);
        for (Syntax syntax : syntaxes) {
            if (syntax.recognises(head)) {
                return syntax.open(head, settings, report);
            }
        }
        return head.rows(LayoutDetector.detect(head, settings, report), settings);
    }
}
