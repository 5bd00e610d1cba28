package dev.kcde.experiments.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReportTableTest {
    @Test
    void textStaysTextInBothFormats() {
        ReportTable table = new ReportTable("a_b", "c").row("95% & \\x|*", ReportTable.bold("6×"));
        assertThat(table.markdown()).contains("| 95% \\& \\\\x\\|\\* | **6×** |");
        assertThat(table.latex())
                .contains("{ll}", "a\\_b & c \\\\", "95\\% \\& \\textbackslash{}x$|${*} & \\textbf{6$\\times$} \\\\");
    }
}
