package dev.kcde.charts;

import static j2html.TagCreator.b;
import static j2html.TagCreator.body;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.img;
import static j2html.TagCreator.li;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.style;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static j2html.TagCreator.ul;

import j2html.TagCreator;
import j2html.tags.DomContent;
import j2html.tags.specialized.DivTag;
import j2html.tags.specialized.HeadTag;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Lays out a validation report. Every text goes through j2html, which escapes it. */
final class ReportPage {
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";
    private static final String ON_COLUMNS = "The log-likelihood that a row loses when the column is shuffled."
            + " Columns that tell the same thing share the credit, and none of this shows a cause.";

    private ReportPage() {}

    static String of(Validation validation, Assessment assessment, List<Caution> cautions, List<String> notes)
            throws IOException {
        String heading = "Validation of “" + validation.model().yName() + "”";
        HeadTag head = head(
                meta().withCharset("utf-8"),
                meta().attr("http-equiv", "Content-Security-Policy").withContent(POLICY),
                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                title(heading),
                style(styleSheet()));
        DomContent main = TagCreator.main(
                h1(heading),
                quiet(design(validation)),
                headlines(assessment, cautions.size()),
                warnings(cautions),
                section(
                        h2("Scores"),
                        ReportTables.scores(assessment.scores()),
                        quiet("± is one standard error. " + assessment.onScores())),
                section(h2("Calibration"), charts(assessment.charts())),
                section(
                        h2("The columns that matter"),
                        ReportTables.columns(validation.importances()),
                        quiet(ON_COLUMNS)),
                findings(validation, notes),
                quiet("KCDE " + validation.model().libraryVersion()));
        return TagCreator.document(html(head, body(main)).withLang("en"));
    }

    private static String design(Validation validation) {
        String method = validation.model().method().name().toLowerCase(Locale.ROOT);
        return "The " + method + " method on " + Labels.rows(validation.scores().rows()) + ", in "
                + validation.models().folds() + " folds of " + validation.leftOut()
                + ". Each row was predicted by a model that had not seen it."
                + (validation.areRowsDependent()
                        ? ""
                        : " The figures hold for more rows like these; new subjects or later times may fare worse.");
    }

    private static DomContent quiet(String text) {
        return p(text).withClass("quiet");
    }

    private static DomContent headlines(Assessment assessment, int warnings) {
        List<Assessment.Headline> headlines = List.of(
                assessment.gain(),
                assessment.headline(),
                new Assessment.Headline(Integer.toString(warnings), warnings == 1 ? "warning" : "warnings"));
        return div(each(headlines, line -> p(strong(line.figure()), text(" " + line.meaning()))))
                .withClass("headlines");
    }

    private static DomContent warnings(List<Caution> cautions) {
        return cautions.isEmpty()
                ? text("")
                : section(
                        h2("Warnings"),
                        each(
                                cautions,
                                caution -> div(
                                                p(sentence(caution.message())),
                                                p(b("What to do: "), text(sentence(caution.remedy()))))
                                        .withClass("warning")));
    }

    /** As an image, a chart keeps its identifiers and styles apart from the page's. */
    private static DomContent charts(List<Assessment.Chart> charts) throws IOException {
        DivTag all = div().withClass("charts");
        for (Assessment.Chart chart : charts) {
            byte[] svg = chart.picture().title(chart.title()).note("").figure().svg();
            all.with(figure(
                    img().withSrc("data:image/svg+xml;base64,"
                                    + Base64.getEncoder().encodeToString(svg))
                            .withAlt(chart.title()),
                    figcaption((chart.picture().note() + " " + chart.more()).strip())));
        }
        return all;
    }

    private static DomContent findings(Validation validation, List<String> notes) {
        List<String> found = validation.model().summary().findings();
        return each(Stream.of(
                notes.isEmpty() ? text("") : section(h2("The table"), ul(each(notes, note -> li(sentence(note))))),
                found.isEmpty()
                        ? text("")
                        : section(h2("What the first fold's fit found"), ul(each(found, note -> li(note))))));
    }

    /** Messages for a terminal start in lower case, and have no full stop. */
    private static String sentence(String message) {
        boolean word = !message.isEmpty() && message.charAt(0) >= 'a' && message.charAt(0) <= 'z';
        return (word ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message)
                + (message.endsWith(".") ? "" : ".");
    }

    private static String styleSheet() throws IOException {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
