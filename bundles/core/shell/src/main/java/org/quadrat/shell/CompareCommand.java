package org.quadrat.shell;

import java.util.List;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.study.Comparison;
import org.quadrat.api.study.Settings;
import org.quadrat.api.study.Study;

/** {@code compare}. */
final class CompareCommand implements Command {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String summary() {
        return "Run one study under each --sampler, and compare the variances";
    }

    @Override
    public List<String> operands() {
        return List.of(Studies.OPERAND);
    }

    @Override
    public List<Option<?>> options() {
        return Studies.OPTIONS;
    }

    @Override
    public boolean repeats(Option<?> option) {
        return option == Settings.SAMPLER;
    }

    @Override
    public int execute(Invocation invocation) {
        Study study = Studies.of(invocation);
        Destination destination = Destination.of(invocation, "txt");
        Comparison comparison = ProgressBar.during(
                invocation.streams(),
                progress -> invocation.services().quadrat().compare(study, invocation.all(Settings.SAMPLER), progress));
        destination.deliver(ComparisonReport.of(study.title(), comparison));
        return comparison.entries().stream()
                .mapToInt(entry -> RunCommand.status(entry.result()))
                .max()
                .orElseThrow();
    }
}
