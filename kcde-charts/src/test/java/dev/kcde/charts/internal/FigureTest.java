package dev.kcde.charts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kcde.InvalidInputException;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class FigureTest {
    private static final double[] SIZES = {100, 1000, 10_000};

    @Test
    void labelsStayTextInSvg() throws Exception {
        String awkward = "<b>&\"größe\"\u0001</text>";
        Panel panel = new Panel(awkward, Axis.linear(awkward), Axis.linear(awkward))
                .add(Series.connected(awkward, SIZES, SIZES));
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Figure.of(panel).svg()));
        assertThat(svg.getDoctype()).isNull();
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&\"größe\" </text>");
    }

    @Test
    void aPointIsDrawnWhereTheAxesSay() throws IOException {
        Panel panel = new Panel(
                        "", Axis.log("x").range(1, 10_000), Axis.linear("y").range(0, 4))
                .add(Series.area("", new double[] {1, 1, 10_000, 10_000}, new double[] {0, 4, 4, 0})
                        .colour(Color.GREEN))
                .add(Series.dots("", new double[] {10}, new double[] {3}).colour(Color.RED));
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Figure.of(panel).png()));
        Rectangle2D plot = extent(image, Color.GREEN);
        Rectangle2D dot = extent(image, Color.RED);
        assertThat(dot.getCenterX()).isCloseTo(plot.getX() + plot.getWidth() / 4, within(2.0));
        assertThat(dot.getCenterY()).isCloseTo(plot.getY() + plot.getHeight() / 4, within(2.0));
    }

    @Test
    void aPdfShowsWhatThePngShows() throws IOException {
        Figure figure = Figure.of(new Panel("größe 10⁻⁵ ε", Axis.linear("x"), Axis.linear("y"))
                .add(Series.area("", new double[] {0, 1, 3}, new double[] {0, 2, 1})
                        .colour(Color.GREEN)));
        Rectangle2D wanted = extent(ImageIO.read(new ByteArrayInputStream(figure.png())), Color.GREEN);
        try (PDDocument pdf = Loader.loadPDF(figure.pdf())) {
            Rectangle2D drawn = extent(new PDFRenderer(pdf).renderImage(0, 2), Color.GREEN);
            assertThat(drawn.getCenterX()).isCloseTo(wanted.getCenterX(), within(3.0));
            assertThat(drawn.getCenterY()).isCloseTo(wanted.getCenterY(), within(3.0));
            assertThat(drawn.getWidth()).isCloseTo(wanted.getWidth(), within(6.0));
        }
        assertThat(figure.pdf()).isEqualTo(figure.pdf());
    }

    @Test
    void pointsThatCannotBeDrawnAreLeftOut(@TempDir Path folder) throws IOException {
        List<String> names = List.of("first", "second", "third");
        double[] at = Series.positions(3);
        double[] values = {0, 30, 2};
        List<Panel> panels = List.of(
                new Panel("log", Axis.log("rows"), Axis.log("seconds"))
                        .add(Series.connected("a", SIZES, new double[] {1e-3, 0.1, 9})
                                .labels(names))
                        .add(Series.connected("b", SIZES, values).dashed())
                        .add(Series.line("c", SIZES, new double[] {0, Double.NaN, Double.NEGATIVE_INFINITY})),
                new Panel("bars", Axis.categories("", names), Axis.log("ratio"))
                        .add(Series.bars("a", at, values).labels(names))
                        .add(Series.bars("b", at, SIZES).errors(200, 200, 2000)),
                new Panel("dots", Axis.linear("score"), Axis.categories("", names))
                        .add(Series.dots("a", values, at).errors(1, 2, 3).labels(names))
                        .add(Series.dots("b", at, at)),
                new Panel("empty", Axis.log("x"), Axis.linear("y")));
        Figure.grid(2, panels).title("Title").note("A note.").saveBoth(folder, "figure");
        assertThat(ImageIO.read(folder.resolve("figure.png").toFile()).getWidth())
                .isEqualTo(1520);
        assertThat(folder.resolve("figure.svg")).content().contains("third").doesNotContain("NaN");
    }

    @Test
    void anUnknownFormatIsRefused(@TempDir Path folder) {
        Figure figure = Figure.of(new Panel("", Axis.linear("x"), Axis.linear("y")));
        assertThatThrownBy(() -> figure.save(folder.resolve("a.gif")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(".png or .svg");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void ticksAreRoundInAnyUnits() {
        assertThat(Ticks.linear(-0.23, 0.41, 4))
                .extracting(Ticks.Tick::label)
                .containsExactly("−0.2", "0", "0.2", "0.4");
        assertThat(Ticks.logarithmic(-2.5, 1.2, 4))
                .extracting(Ticks.Tick::label)
                .containsExactly("10⁻²", "10⁻¹", "10⁰", "10¹");
        assertThat(Ticks.linear(0, 1.6e-5, 3))
                .extracting(Ticks.Tick::label)
                .containsExactly("0", "0.5×10⁻⁵", "1.0×10⁻⁵", "1.5×10⁻⁵");
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double span = Math.pow(10, random.nextDouble(-30, 30));
            double from = span * random.nextDouble(-1e6, 1e6);
            List<Ticks.Tick> ticks = Ticks.linear(from, from + span, 5);
            assertThat(ticks).hasSizeBetween(3, 9).extracting(Ticks.Tick::label).doesNotHaveDuplicates();
            assertThat(ticks).allMatch(tick -> tick.value() >= from && tick.value() <= from + span);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1999-03-01T00:00; 2007-01-01T00:00; 2000, 2002, 2004, 2006",
                "2023-09-20T00:00; 2024-09-20T00:00; Oct 2023, Jan 2024, Apr, Jul",
                "2024-02-27T09:00; 2024-03-02T09:00; 28 Feb 2024, 29 Feb, 1 Mar, 2 Mar",
                "1969-12-31T10:00; 1970-01-01T07:00; 31 Dec 12:00, 18:00, 1 Jan 1970, 06:00"
            })
    void datesAreRoundAndSayWhatChanges(LocalDateTime from, LocalDateTime to, String labels) {
        assertThat(DateTicks.between(from.toEpochSecond(ZoneOffset.UTC), to.toEpochSecond(ZoneOffset.UTC), 4))
                .extracting(Ticks.Tick::label)
                .containsExactly(labels.split(", "));
    }

    @ParameterizedTest
    @CsvSource({"100, 100", "1200, 150", "801, 601"})
    void aSizeIsMetWhateverTheText(int width, int height) throws IOException {
        Figure figure = Figure.of(new Panel("", Axis.linear("x"), Axis.linear("y")))
                .title("Title")
                .note("A long note. ".repeat(40))
                .size(width, height);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));
        assertThat(new int[] {image.getWidth(), image.getHeight()}).containsExactly(width, height);
    }

    @Test
    void charactersThatNoFontHasAreNamed() {
        // Unicode has given this one no meaning.
        String unassigned = Character.toString(0x5FFF0);
        Panel panel = new Panel("", Axis.categories("größe", List.of("a" + unassigned, unassigned)), Axis.linear("y"));
        assertThat(Figure.of(panel).undrawable()).isEqualTo(unassigned);
    }

    private static Rectangle2D extent(BufferedImage image, Color colour) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                if (image.getRGB(x, y) == colour.getRGB()) {
                    box.add(x, y);
                }
            }
        }
        return box;
    }
}
