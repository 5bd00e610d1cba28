package dev.kcde.datasets.internal.format;

import org.jspecify.annotations.Nullable;

/** Files that people mistake for tables, and what to do with each. */
final class Foreign {
    private static final String SAVE_AS_CSV = "; save the table as CSV";
    private static final String UNPACK = "; unpack it first (gzip is read as it is)";

    private static final String STATA = "a Stata data file; in Stata, save the table as CSV with 'export delimited'";
    private static final String R_DATA = "an R data file; in R, load() it and save the table as CSV with write.csv()";
    private static final String SPSS = "an SPSS data file; in SPSS, export the table as CSV";
    private static final String SAS = "a SAS data file; in SAS, save the table as CSV with PROC EXPORT";
    private static final String MATLAB = "a MATLAB data file; in MATLAB, save the table as CSV with writetable()";
    private static final String PICKLE = "a Python pickle; in pandas, save the table as CSV with to_csv()";

    /** First bytes, as Latin-1 text, and what they show. */
    private static final String[][] KINDS = {
        {"\320\317\021\340", "an old (xls) or password-protected Excel workbook; save it as xlsx or CSV"},
        {"PARE\025", "an encrypted Parquet file" + SAVE_AS_CSV},
        {"FEA1\0", "a Feather file of version 1; save it as version 2, or as CSV"},
        {"\377\377\377\377", "perhaps an Arrow stream; save it as an Arrow file (Feather), or as CSV"},
        {"<stata_dta>", STATA},
        {"q\2\1\0", STATA},
        {"r\2\1\0", STATA},
        {"s\2\1\0", STATA},
        {"RDX2\n", R_DATA},
        {"RDX3\n", R_DATA},
        {"RDA2\nA\n", R_DATA},
        {"RDA3\nA\n", R_DATA},
        {"X\n\0\0\0", "an R data file; in R, save the table as CSV with write.csv(readRDS(FILE), ...)"},
        {"$FL2", SPSS},
        {"$FL3", SPSS},
        {"\0\0\0\0\0\0\0\0\0\0\0\0\302\352\201`", SAS},
        {"HEADER RECORD*******", SAS},
        {"MATLAB 5.0 MAT", MATLAB},
        {"MATLAB 7.3 MAT", MATLAB},
        {"\200\4\225", PICKLE},
        {"\200\5\225", PICKLE},
        {"CDF\1", "a netCDF 3 file" + SAVE_AS_CSV},
        {"Obj\1", "an Avro file" + SAVE_AS_CSV},
        {"\223NUMPY", "a NumPy array" + SAVE_AS_CSV},
        {"SQLite format 3", "an SQLite database" + SAVE_AS_CSV},
        {"%PDF-", "a PDF document" + SAVE_AS_CSV},
        {"BZh91AY", "compressed with bzip2" + UNPACK},
        {"\3757zXZ", "compressed with xz" + UNPACK},
        {"(\265/\375", "compressed with zstd" + UNPACK},
        {"<?xml", "XML, but no VOTable" + SAVE_AS_CSV},
        {"<!DOCTYPE", "a web page, not a table"},
        {"<html", "a web page, not a table"},
        {"{\"", "JSON" + SAVE_AS_CSV},
        {"[{", "JSON" + SAVE_AS_CSV},
        {"version https://git-lfs", "a Git LFS pointer, not the table that it stands for"},
    };

    private Foreign() {}

    /** Returns what a file with these first bytes is; null if it may be text. */
    static @Nullable String describe(String start) {
        for (String[] kind : KINDS) {
            if (start.regionMatches(true, 0, kind[0], 0, kind[0].length())) {
                return kind[1];
            }
        }
        return null;
    }
}
