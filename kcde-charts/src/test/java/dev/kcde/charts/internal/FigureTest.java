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
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
        assertThatThrownBy(() -> figure.save(folder.resolve("a.pdf")))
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
