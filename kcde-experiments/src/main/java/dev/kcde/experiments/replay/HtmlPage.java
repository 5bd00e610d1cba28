package dev.kcde.experiments.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders Markdown as one page that needs no other file. */
final class HtmlPage {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final int SHORT_CELL = 26;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; }
            body { max-width: 78em; margin: 2em auto; padding: 0 1em; }
            p { max-width: 52em; }
            h2 { margin-top: 2em; border-bottom: 1px solid #ddd; }
            img { max-width: 100%; }
            p:has(img) { max-width: none; }
            table { display: block; overflow-x: auto; border-collapse: collapse; margin: 1em 0; font-size: 13px; }
            th, td { padding: .3em .7em; border-bottom: 1px solid #e4e4e4; vertical-align: top; }
            th { border-bottom-color: #888; }
            th:not([align]) { text-align: left; }
            td[align=right], td.short { white-space: nowrap; font-variant-numeric: tabular-nums; }
            li { max-width: 56em; margin: .4em 0; }
            h1 { line-height: 1.2; }
            code { font-size: 90%; }
            td.reproduced { background: #cdeccf; }
            td.attainable { background: #fde9b8; }
            td.undecided { background: #d9e8f7; }
            td.not-reproduced { background: #f8d0cb; }
            td.not-comparable { background: #e8e8e8; }
            table:has(td.verdict) { display: table; table-layout: fixed; width: 100%; }
            table:has(td.verdict) td { white-space: normal; }
            table:has(td.verdict) th:nth-child(2) { width: 8.5em; }
            table:has(td.verdict) th:is(:nth-child(1), :nth-child(3)) { width: 16%; }
            @media (max-width: 50em) { table:has(td.verdict) { display: block; } }
            </style>
            """;

    private HtmlPage() {}

    /** The Markdown's images are PNG files in the folder. The title must hold no markup. */
    static String of(String title, String markdown, Path folder) {
        String body = HtmlRenderer.builder()
                .extensions(TABLES)
                .escapeHtml(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    if (node instanceof Image image) {
                        attributes.put("src", embedded(folder.resolve(image.getDestination())));
                    } else if (node instanceof TableCell cell && !cell.isHeader()) {
                        styleOf(textOf(cell)).ifPresent(style -> attributes.put("class", style));
                    }
                })
                .build()
                .render(Parser.builder().extensions(TABLES).build().parse(markdown));
        return HEAD + "<title>" + title + "</title>\n</head>\n<body>\n" + body + "</body>\n</html>\n";
    }

    private static String textOf(Node node) {
        StringBuilder text = new StringBuilder();
        node.accept(new AbstractVisitor() {
            @Override
            public void visit(Text part) {
                text.append(part.getLiteral());
            }
        });
        return text.toString();
    }

    /** Verdicts are coloured, and a number or a pair of them stays on one line. */
    private static Optional<String> styleOf(String cell) {
        if (Arrays.stream(Verdict.Outcome.values())
                .anyMatch(outcome -> outcome.toString().equals(cell))) {
            return Optional.of("verdict " + cell.replace(' ', '-'));
        }
        return cell.length() <= SHORT_CELL ? Optional.of("short") : Optional.empty();
    }

    private static String embedded(Path png) {
        try {
            return "data:image/png;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
