package dev.kcde.datasets.internal.votable;

import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A pull parser that reads no DTD and resolves no entity, and so fetches nothing. */
final class Xml {
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final String BYTE_ORDER_MARK = "\357\273\277";

    private final XMLStreamReader reader;
    private final Report report;

    Xml(Input input, Report report) throws IOException, XMLStreamException {
        this.report = report;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        input.stream().readNBytes(input.start().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
        // Given bytes, the JDK's parser would print its complaints about them.
        Matcher declared = ENCODING.matcher(input.start());
        Charset charset = declared.lookingAt() ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
        reader = factory.createXMLStreamReader(new InputStreamReader(input.stream(), charset.newDecoder()));
    }

    /** Moves to the next tag, and returns its name, with a slash first if it closes; empty at the end. */
    String nextTag() throws XMLStreamException {
        while (reader.hasNext()) {
            reader.next();
            if (reader.hasName()) {
                return reader.isEndElement() ? "/" + reader.getLocalName() : reader.getLocalName();
            }
        }
        return "";
    }

    /** Returns an attribute of the tag that was just opened; empty if it is absent. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** Returns the next piece of the open element's text; null once it closes. */
    @Nullable
    String nextText() throws XMLStreamException {
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("a cell holds markup");
            }
            if (event != XMLStreamConstants.COMMENT && reader.hasText()) {
                return reader.getText();
            }
        }
        return null;
    }

    /** Returns all of the open element's text. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (String piece = nextText(); piece != null; piece = nextText()) {
            Limits.requireRowBytes(text.append(piece).length(), report);
        }
        return text.toString();
    }
}
