package dev.kcde.datasets.internal.votable;

import dev.kcde.datasets.internal.binary.Choice;
import dev.kcde.datasets.internal.binary.Decoding;
import dev.kcde.datasets.internal.binary.TypedColumn;
import dev.kcde.datasets.internal.binary.TypedRows;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Limits;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Walks a VOTable to the chosen table, through its rows, and on to the end. */
final class VoTable {
    private final Xml xml;
    private final @Nullable String wanted;
    private final Decoding decoding;
    private final Report report;
    private final List<String> tables = new ArrayList<>();

    private VoTable(Xml xml, @Nullable String wanted, Decoding decoding) {
        this.xml = xml;
        this.wanted = wanted;
        this.decoding = decoding;
        report = decoding.report();
    }

    static RowSource open(Input input, @Nullable String wanted, Decoding decoding)
            throws IOException, XMLStreamException {
        Xml xml = new Xml(input, decoding.report());
        if (!xml.nextTag().equals("VOTABLE")) {
            throw decoding.report().refusal("the file is XML, but no VOTable; save the table as CSV");
        }
        return new VoTable(xml, wanted, decoding).chosenRows();
    }

    private RowSource chosenRows() throws XMLStreamException {
        while (nextTable()) {
            boolean chosen = wanted == null
                    || wanted.equalsIgnoreCase(tables.get(tables.size() - 1))
                    || wanted.equals(Integer.toString(tables.size()));
            List<VoField> fields = new ArrayList<>();
            String tag = xml.nextTag();
            for (; !tag.equals("DATA") && !tag.equals("/TABLE"); tag = xml.nextTag()) {
                if (tag.equals("FIELD")) {
                    fields.add(VoField.read(xml));
                    Limits.requireColumns(fields.size(), report);
                }
            }
            if (chosen && tag.equals("DATA")) {
                return rows(fields, serialization(fields));
            }
        }
        if (wanted != null && !tables.isEmpty() && !tables.contains(wanted)) {
            throw Choice.absent(tables, wanted, "table", report);
        }
        throw report.refusalWithNotes("the VOTable has no rows");
    }

    private boolean nextTable() throws XMLStreamException {
        for (String tag = xml.nextTag(); !tag.isEmpty(); tag = xml.nextTag()) {
            if (tag.equals("TABLE")) {
                String name = xml.attribute(xml.attribute("name").isEmpty() ? "ID" : "name");
                tables.add(name.isEmpty() ? Integer.toString(tables.size() + 1) : name);
                return true;
            }
            if (tag.equals("INFO")
                    && xml.attribute("name").equals("QUERY_STATUS")
                    && !xml.attribute("value").equals("OK")) {
                report.note("The service that wrote the file reports " + Report.quote(xml.attribute("value"))
                        + ", so rows may be lacking.");
            }
        }
        return false;
    }

    private Serialization serialization(List<VoField> fields) throws XMLStreamException {
        String tag = xml.nextTag();
        if (tag.equals("TABLEDATA")) {
            return new TableData(xml, fields, decoding);
        }
        if (!tag.startsWith("BINARY")
                || !xml.nextTag().equals("STREAM")
                || !xml.attribute("href").isEmpty()) {
            throw report.refusal("the VOTable's rows are FITS, or are in another file, which is never fetched;"
                    + " save it as TABLEDATA or BINARY2, or name the FITS file itself");
        }
        return new BinaryData(xml, fields, tag.equals("BINARY2"), decoding);
    }

    private RowSource rows(List<VoField> fields, Serialization data) {
        List<TypedColumn> columns = new ArrayList<>();
        for (int f = 0; f < fields.size(); f++) {
            VoField field = fields.get(f);
            for (int e = 0; e < field.columns(); e++) {
                int index = f;
                int element = e;
                String name = field.columns() == 1 ? field.name() : RowSource.elementName(field.name(), e);
                columns.add(new TypedColumn(name, field.type(), row -> data.value(index, element)));
            }
            Limits.requireColumns(columns.size(), report);
        }
        report.noteUnread(fields.stream()
                .filter(field -> field.columns() == 0)
                .map(VoField::name)
                .toList());
        return new TypedRows(columns, row -> data.next() || finish(), () -> {}, decoding);
    }

    /** Reads on, to find damage and further tables, and returns that there are no more rows. */
    private boolean finish() throws XMLStreamException {
        int taken = tables.size() - 1;
        boolean more = true;
        while (more) {
            more = nextTable();
        }
        if (wanted == null) {
            Choice.noteTaken(tables, taken, "table", report);
        }
        return false;
    }
}
