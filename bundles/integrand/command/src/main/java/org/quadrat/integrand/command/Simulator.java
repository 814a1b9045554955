package org.quadrat.integrand.command;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.plugin.Options;
import org.quadrat.lib.process.Execution;
import org.quadrat.lib.process.RunFailure;
import org.quadrat.lib.process.RunFolder;

/** Does one attempt at a run: it fills a folder, runs the program there, and reads the outputs. Thread-safe. */
final class Simulator {
    private final Command command;
    private final Options options;
    private final Remarks remarks;
    private final Rounding rounding;

    Simulator(Command command, Remarks remarks) {
        this.command = command;
        this.remarks = remarks;
        options = command.request().options();
        rounding = new Rounding(remarks);
    }

    Command command() {
        return command;
    }

    /**
     * Returns the outputs at a point. The run's folder is removed, unless the attempt fails and is the last.
     *
     * @throws InvalidInputException if a value does not fit its format. To skip such runs would bias the result
     */
    double[] run(long run, double[] point, boolean last) throws RunFailure {
        try (RunFolder folder = new RunFolder(options.find(CommandIntegrand.FOLDER), run)) {
            try {
                return attempt(folder, run, command.placeholders().values(point));
            } catch (RunFailure failure) {
                if (last) {
                    folder.keep();
                }
                throw new RunFailure(
                        failure.getMessage() + hint() + folder.errorTail() + "\nIts folder is kept: " + folder.path());
            } catch (InvalidInputException e) {
                throw e.in("run " + run).in(options.spec().origin().place());
            }
        } catch (IOException e) {
            throw new RunFailedException("cannot prepare or read the folder of run " + run + ": " + e.getMessage(), e);
        }
    }

    private double[] attempt(RunFolder folder, long run, Map<String, Double> values) throws IOException, RunFailure {
        UnaryOperator<String> fill = text -> command.placeholders().fill(text, run, values, rounding);
        command.templates().write(folder.path(), fill);
        List<String> words = new ArrayList<>(List.of(command.program().toString()));
        command.arguments().stream().map(fill).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words);
        if (command.dakota().isPresent()) {
            command.dakota().get().prepare(builder, folder.path(), run, values);
        }
        if (!Execution.run(builder, folder, options.find(CommandIntegrand.TIMEOUT))) {
            remarks.add(
                    "background",
                    Note.warning(
                            "The program ended while a process that it had started was still running, so its outputs may have been read too early."
                                    + " Let it wait for that process, or send that process's output elsewhere, as with > /dev/null."));
        }
        return command.outputs().read(folder.path(), remarks);
    }

    /** Returns a hint at the commonest slip: a script named as if the program ran in the study's folder. */
    private String hint() {
        return command.arguments().stream()
                .filter(argument -> !new File(argument).isAbsolute()
                        && new File(command.study().toFile(), argument).isFile()
                        && !command.templates().has(argument))
                .findFirst()
                .map(argument -> " (it runs in a folder of its own, so write ${study}/" + argument + " for that file)")
                .orElse("");
    }
}
