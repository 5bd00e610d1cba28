package dev.kcde.datasets.internal.votable;

import dev.kcde.datasets.internal.binary.Decoding;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Rows as TR and TD elements. */
final class TableData implements Serialization {
    private final Xml xml;
    private final List<VoField> fields;
    private final Decoding decoding;
    private final List<String> cells = new ArrayList<>();

    TableData(Xml xml, List<VoField> fields, Decoding decoding) {
        this.xml = xml;
        this.fields = fields;
        this.decoding = decoding;
    }

    @Override
    public boolean next() throws XMLStreamException {
        String tag = xml.nextTag();
        if (!tag.equals("TR")) {
            decoding.require(tag.equals("/TABLEDATA"), "something other than a row stands among the rows");
            return false;
        }
        cells.clear();
        while (cells.size() <= fields.size() && xml.nextTag().equals("TD")) {
            cells.add(xml.text());
        }
        decoding.require(cells.size() == fields.size(), "a row does not have one cell for each field");
        return true;
    }

    @Override
    public @Nullable Object value(int field, int element) {
        return fields.get(field).parse(cells.get(field), element);
    }
}
