package org.quadrat.lib.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.Fingerprint;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.CostlyModel;
import org.quadrat.api.model.Input;
import org.quadrat.api.model.ModelMemory;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.model.WorkerModel;
import org.quadrat.api.plugin.Option;
import org.quadrat.lib.process.FileTree;

/** A model that is computed by worker processes, one for each thread. Its runs are stored by default. */
public final class ProgramModel implements CostlyModel, WorkerModel {
    private final ModelRequest request;
    private final WorkerProgram program;
    private final Path study;
    private final List<String> outputs;
    private final Pace pace = new Pace();
    private volatile WorkerNotes notes = new WorkerNotes(ModelMemory.temporary(), "");
    private final Map<Path, Client> writers = new ConcurrentHashMap<>();
    private volatile @Nullable Ledger ledger;

    /** Creates the model. It looks for no file yet, since a design may be written where the program is not. */
    public ProgramModel(ModelRequest request, WorkerProgram program) {
        this.request = request;
        this.program = program;
        study = folderOf(request);
        outputs = request.columns(setting(WorkerOptions.OUTPUTS).orElseThrow());
    }

    /** Returns the folder of the study, from which its relative paths start. */
    public static Path folderOf(ModelRequest request) {
        return request.options().spec().origin().folder().toAbsolutePath().normalize();
    }

    ModelRequest request() {
        return request;
    }

    /** Returns the value of one of the {@link WorkerOptions}. */
    <T> Optional<T> setting(Option<T> key) {
        return key.read(request.options().spec());
    }

    Pace pace() {
        return pace;
    }

    Launch launch() {
        try {
            return program.launch();
        } catch (InvalidInputException e) {
            throw e.in(request.options().spec().origin().place());
        }
    }

    @Override
    public List<Input> inputs() {
        return request.inputs();
    }

    @Override
    public List<String> outputs() {
        return outputs;
    }

    @Override
    public int batchSize() {
        return Pace.MOST_RUNS;
    }

    @Override
    public int nextBatchSize() {
        return pace.next();
    }

    @Override
    public Worker open() {
        return new Client(this);
    }

    @Override
    public List<Note> notes() {
        return Stream.concat(program.notes().stream(), notes.all().stream()).toList();
    }

    @Override
    public boolean hasCompleteFingerprint() {
        return true;
    }

    @Override
    public String fingerprint() {
        return fingerprint(ModelMemory.temporary());
    }

    @Override
    public String fingerprint(ModelMemory memory) {
        launch();
        Fingerprint base =
                new Fingerprint().add(String.join("\0", program.identity())).add(String.join("\0", outputs));
        knownFiles()
                .forEach(file -> base.add(String.valueOf(file.getFileName())).add(Ledger.digest(file)));
        Ledger present = new Ledger(memory, base.finish(), study, request.constants());
        if (!program.namesItsConstants()) {
            present.takes("*");
        }
        ledger = present;
        notes = new WorkerNotes(
                memory,
                present.fingerprint() + " notes for "
                        + inputs().stream().map(Input::name).toList());
        return present.fingerprint();
    }

    private List<Path> listed(Option<List<String>> key) {
        return setting(key).orElse(List.of()).stream()
                .map(name -> study.resolve(name).normalize())
                .toList();
    }

    private boolean counts(Path file) {
        return listed(WorkerOptions.WRITES).stream().noneMatch(file::startsWith);
    }

    private List<Path> knownFiles() {
        List<Path> files = new ArrayList<>(program.sources());
        for (Path path : listed(WorkerOptions.DEPENDS)) {
            try {
                FileTree.checkApart("depends", study.relativize(path).toString(), path, study);
                FileTree.of(path).stream().filter(Files::isRegularFile).forEach(files::add);
            } catch (IOException e) {
                throw request.options()
                        .spec()
                        .origin()
                        .error("depends: cannot read " + path + ": " + Wording.reason(e));
            }
        }
        return files.stream().filter(this::counts).toList();
    }

    /** Workers on other machines cannot report what they read, so all that is sent to them counts from then on. */
    @Override
    public List<Path> files() {
        List<Path> likely = program.likelySources();
        Optional.ofNullable(ledger).ifPresent(present -> {
            likely.forEach(present::reads);
            present.takes("*");
        });
        return Stream.concat(knownFiles().stream(), likely.stream()).distinct().toList();
    }

    /** Takes in a message that tells something about the model, and returns whether it was one. */
    boolean hears(Reply reply, Client from) {
        Optional<Ledger> present = Optional.ofNullable(ledger);
        switch (reply.kind()) {
            case "reads" -> present.filter(any -> counts(path(reply))).ifPresent(own -> own.reads(path(reply)));
            case "takes" -> present.ifPresent(own -> own.takes(reply.text()));
            case "writes" -> {
                present.ifPresent(own -> own.writes(path(reply)));
                if (counts(path(reply))
                        && !writers.computeIfAbsent(path(reply), any -> from).equals(from)) {
                    notes.add(
                            Note.warning(
                                    "Several runs at once wrote to " + path(reply)
                                            + ". If the model reads that file again, runs may have got each other's values; give --threads 1, or use a temporary folder for each run. If it does not, list the file under writes."));
                }
            }
            case "note" -> notes.add(Note.info(reply.text()));
            case "warning" -> notes.add(Note.warning(reply.text()));
            default -> {
                return false;
            }
        }
        return true;
    }

    private Path path(Reply reply) {
        return study.resolve(reply.text()).normalize();
    }

    @Override
    public boolean usesLabels() {
        return true;
    }
}
