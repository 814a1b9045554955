package org.quadrat.reporter.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadrat.api.report.Report;
import org.quadrat.api.report.Reporter;
import org.quadrat.api.report.Value;
import org.quadrat.testkit.ReporterContract;

class TextReporterTest extends ReporterContract {
    @Override
    protected Reporter plugin() {
        return new TextReporter();
    }

    @Test
    void alignsAndRounds() throws IOException {
        assertThat(render(sample())).isEqualTo("""
            A <title>
            seed 1

            Estimates
            output         mean  runs  fine
            höhe         73.739   250   yes
            =1+"<b>", x       -    -7    no

            Warning: Mind the gap.
            """);
    }

    @Test
    void aTitleCannotSteerTheTerminal() throws IOException {
        assertThat(render(new Report("a\u001b[2Jb", Value.Fields.NONE, List.of(), List.of())))
                .isEqualTo("a [2Jb\n");
    }
}
