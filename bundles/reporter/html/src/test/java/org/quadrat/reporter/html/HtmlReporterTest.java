package org.quadrat.reporter.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadrat.api.report.Column;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Table;
import org.quadrat.api.report.Value;
import org.quadrat.testkit.ReporterContract;

class HtmlReporterTest extends ReporterContract {
    @Override
    protected Reporter plugin() {
        return new HtmlReporter();
    }

    @Test
    void textIsNeverMarkup() throws IOException {
        assertThat(render(sample()))
                .contains("A &lt;title&gt;", "\\u003c/script>\\u003cb>")
                .doesNotContain("<b>");
    }

    @Test
    void aHugeTableIsCutShortWithoutBeingRead() throws IOException {
        Table huge =
                Table.ofBlocks(List.of("x"), Long.MAX_VALUE, index -> List.of(new Column.Numbers(new double[100])));
        assertThat(render(new Report("", Value.Fields.NONE, List.of(huge), List.of())))
                .contains("Only the first 1100 rows")
                .hasSizeLessThan(50_000);
    }
}
