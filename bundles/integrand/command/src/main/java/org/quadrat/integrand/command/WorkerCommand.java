package org.quadrat.integrand.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;
import org.quadrat.api.model.Model;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Option;
import org.quadrat.lib.process.Programs;
import org.quadrat.lib.worker.Launch;
import org.quadrat.lib.worker.ProgramModel;
import org.quadrat.lib.worker.WorkerProgram;

/**
 * A command that is started once for each thread, and is then given its runs as lines. It runs in the study's folder.
 */
record WorkerCommand(ModelRequest request) implements WorkerProgram {
    /**
     * Creates the model.
     *
     * @throws InvalidInputException if the study has a key that is only for a program which is started for each run
     */
    static Model model(ModelRequest request) {
        for (Option<?> key : List.of(
                CommandIntegrand.TEMPLATES, CommandIntegrand.RESULTS, CommandIntegrand.FIND, CommandIntegrand.FOLDER)) {
            if (request.options().has(key)) {
                throw new InvalidInputException(
                        key.name() + " does not go with protocol = \"worker\", whose runs have no folders");
            }
        }
        return new ProgramModel(request, new WorkerCommand(request));
    }

    private Path study() {
        return ProgramModel.folderOf(request);
    }

    @Override
    public List<String> identity() {
        return request.options().get(CommandIntegrand.COMMAND);
    }

    private List<String> words() {
        Placeholders placeholders = new Placeholders(request.inputs(), request.constants(), study().toString());
        for (String word : identity()) {
            placeholders.in(word).stream()
                    .filter(name -> !name.equals(Placeholders.STUDY)
                            && !request.constants().containsKey(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new InvalidInputException("a worker serves many runs, so its command cannot hold ${"
                                + name + "}; it gets the inputs as lines");
                    });
        }
        List<String> words =
                new ArrayList<>(identity().stream().map(placeholders::asPath).toList());
        words.set(
                0,
                Programs.find(words.get(0), study())
                        .orElseThrow(() -> new InvalidInputException("there is no program "
                                + Wording.quote(identity().get(0))))
                        .toString());
        return words;
    }

    @Override
    public Launch launch() {
        return new Launch(words(), study(), Map.of(), Map.of());
    }

    /** Returns the files that the words name, but for a program that is installed. */
    @Override
    public List<Path> sources() {
        List<String> words = words();
        return words.stream()
                .map(word -> new File(word).isAbsolute()
                        ? new File(word)
                        : new File(study().toFile(), word.replaceFirst("^-[^=]*=", "")))
                .filter(File::isFile)
                .map(File::toPath)
                .filter(file -> !file.toString().equals(words.get(0))
                        || file.startsWith(study())
                        || identity().get(0).contains("/"))
                .toList();
    }
}
