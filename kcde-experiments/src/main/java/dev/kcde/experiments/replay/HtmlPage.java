package dev.kcde.experiments.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Image;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders Markdown as one page that needs no other file. */
final class HtmlPage {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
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
            td[align=right] { white-space: nowrap; font-variant-numeric: tabular-nums; }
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
                    }
                })
                .build()
                .render(Parser.builder().extensions(TABLES).build().parse(markdown));
        return HEAD + "<title>" + title + "</title>\n</head>\n<body>\n" + body + "</body>\n</html>\n";
    }

    private static String embedded(Path png) {
        try {
            return "data:image/png;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
