package org.quadrat.integrand.fmu;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrat.api.Note;
import org.quadrat.api.model.ModelRequest;
import org.quadrat.api.plugin.Options;
import org.quadrat.lib.worker.Launch;
import org.quadrat.lib.worker.ProgramModel;
import org.quadrat.lib.worker.WorkerProgram;

/** Starts a Java process that loads the FMU. Its classes, JNA and the {@link Script} are written out for it. */
final class FmuProgram implements WorkerProgram {
    private static final String PACKAGE = "org.quadrat.integrand.fmu.worker.";
    private static final List<String> CLASSES =
            List.of("FmuWorker", "Simulation", "Instruction", "Slave", "Fmi2Logger", "Fmi3Logger", "FmuFailure");

    private final ModelRequest request;
    private final Options options;
    private final Path file;
    private @Nullable List<String> script;
    private List<Note> notes = List.of();

    FmuProgram(ModelRequest request) {
        this.request = request;
        options = request.options();
        file = options.get(FmuIntegrand.FILE).toAbsolutePath();
    }

    /** The FMU is read at the first need, since a design may be written where it is not. */
    private synchronized List<String> script() {
        if (script == null) {
            Description fmu = Description.read(file);
            script = Script.of(request, fmu);
            notes = Script.notes(request, fmu);
        }
        return script;
    }

    @Override
    public Launch launch() {
        byte[] text = String.join("\n", script()).getBytes(StandardCharsets.UTF_8);
        Map<String, Launch.Content> files = new HashMap<>(Map.of(
                "script.txt",
                () -> new ByteArrayInputStream(text),
                "jna.jar",
                Launch.Content.of(FmuProgram.class, "jna.jar")));
        CLASSES.stream()
                .map(name -> (PACKAGE + name).replace('.', '/') + ".class")
                .forEach(path -> files.put(path, Launch.Content.of(FmuProgram.class, "/" + path)));
        return new Launch(
                List.of(
                        Path.of(System.getProperty("java.home", ""), "bin", "java")
                                .toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx256m",
                        "-Xss16m",
                        "-Xrs",
                        "-XX:ErrorFile=" + Launch.SCRATCH + "/crash.log",
                        "-XX:-CreateCoredumpOnCrash",
                        "--enable-native-access=ALL-UNNAMED",
                        "-Djna.tmpdir=" + Launch.SCRATCH,
                        "-cp",
                        Launch.SCRATCH + File.pathSeparator + Launch.SCRATCH + "/jna.jar",
                        PACKAGE + CLASSES.get(0),
                        Launch.SCRATCH,
                        file.toString()),
                ProgramModel.folderOf(request),
                files,
                Map.of());
    }

    /** The script holds the constants that the FMU gets, and no others count. */
    @Override
    public List<String> identity() {
        return script();
    }

    @Override
    public boolean namesItsConstants() {
        return true;
    }

    @Override
    public List<Path> sources() {
        return List.of(file);
    }

    @Override
    public synchronized List<Note> notes() {
        return notes;
    }
}
