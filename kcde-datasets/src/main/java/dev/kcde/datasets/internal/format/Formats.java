package dev.kcde.datasets.internal.format;

import dev.kcde.datasets.internal.arff.ArffSyntax;
import dev.kcde.datasets.internal.arrow.ArrowFormat;
import dev.kcde.datasets.internal.ecsv.EcsvSyntax;
import dev.kcde.datasets.internal.fits.FitsFormat;
import dev.kcde.datasets.internal.hdf5.Hdf5Format;
import dev.kcde.datasets.internal.parquet.ParquetFormat;
import dev.kcde.datasets.internal.source.Format;
import dev.kcde.datasets.internal.source.Input;
import dev.kcde.datasets.internal.source.Report;
import dev.kcde.datasets.internal.source.RowSource;
import dev.kcde.datasets.internal.source.Settings;
import dev.kcde.datasets.internal.text.TextFormat;
import dev.kcde.datasets.internal.votable.VoTableFormat;
import dev.kcde.datasets.internal.xlsx.XlsxFormat;
import java.io.IOException;
import java.util.List;

/** Tells a table's format from its first bytes, and opens it. */
public final class Formats {
    private static final Format FITS = new FitsFormat();
    private static final Format HDF5 = new Hdf5Format();
    private static final Format VOTABLE = new VoTableFormat();
    private static final Format XLSX = new XlsxFormat();
    private static final Format TEXT = new TextFormat(List.of(new EcsvSyntax(), new ArffSyntax()));

    /** A file that none of these recognises is taken for text. */
    private static final List<Format> BY_SIGNATURE =
            List.of(FITS, HDF5, VOTABLE, XLSX, new ParquetFormat(), new ArrowFormat());

    private Formats() {}

    public static RowSource open(Input input, Settings settings, Report report) throws IOException {
        Format format = recognise(input.start());
        String foreign = Foreign.describe(input.start());
        if (format == TEXT && foreign != null && settings.skipLines() == null) {
            throw report.refusal("the file is " + foreign);
        }
        refuseIf(settings.hdu() != null && format != FITS, "hdu", "FITS files", report);
        refuseIf(settings.sheet() != null && format != XLSX, "sheet", "workbooks", report);
        refuseIf(
                settings.table() != null && format != HDF5 && format != VOTABLE,
                "table",
                "HDF5 files and VOTables",
                report);
        return MaskedRows.over(format.open(input, settings, report));
    }

    private static void refuseIf(boolean misplaced, String option, String files, Report report) {
        if (misplaced) {
            throw report.refusal(report.option(option) + " is for " + files + ", and this is not one");
        }
    }

    private static Format recognise(String start) {
        for (Format format : BY_SIGNATURE) {
            if (format.recognises(start)) {
                return format;
            }
        }
        return TEXT;
    }
}
