package dev.kcde.charts.internal;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Turns a drawing into a PDF file of one page. Labels become outlines, so the file needs no font. */
final class PdfPage {
    private PdfPage() {}

    static byte[] of(Dimension size, String title, Consumer<Graphics2D> drawing) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, size.width, size.height);
            drawing.accept(g);
            g.dispose();
            PDPage page = new PDPage(new PDRectangle(size.width, size.height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(g.getXFormObject());
            }
            document.getDocumentInformation().setTitle(title);
            // PDFBox would take the clock for this, and the same figure would never give the same file.
            document.setDocumentId(0L);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
