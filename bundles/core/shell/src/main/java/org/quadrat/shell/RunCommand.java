package org.quadrat.shell;

import java.util.List;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.study.Result;
import org.quadrat.api.study.Study;

/** {@code run}. */
final class RunCommand implements Command {
    static final int TOLERANCE_NOT_REACHED = 3;

    @Override
    public String name() {
        return "run";
    }

    @Override
    public String summary() {
        return "Estimate each output's mean, spread and quantiles, with error bars";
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
    public int execute(Invocation invocation) {
        Study study = Studies.of(invocation);
        Destination destination = Destination.of(invocation, "txt");
        Result result = ProgressBar.during(
                invocation.streams(),
                progress -> invocation.services().quadrat().run(study, progress));
        destination.deliver(Suggestions.addedTo(ResultReport.of(study.title(), result), result, invocation));
        return status(result);
    }

    /** The exit code of a result. */
    static int status(Result result) {
        return result.ending() == Result.Ending.OUT_OF_EVALUATIONS ? TOLERANCE_NOT_REACHED : 0;
    }
}
