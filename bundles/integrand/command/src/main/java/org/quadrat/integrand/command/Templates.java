package org.quadrat.integrand.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.quadrat.api.Fingerprint;
import org.quadrat.api.InvalidInputException;
import org.quadrat.integrand.command.files.Source;
import org.quadrat.lib.process.FileTree;

/** The files and folders that are copied into each run's folder. Immutable. */
final class Templates {
    private final List<Template> texts = new ArrayList<>();
    private final List<Path> folders = new ArrayList<>();

    /** The binary files of the folders, by their names in a run's folder. They are copied as they are. */
    private final Map<Path, Path> binaries = new LinkedHashMap<>();

    private final Set<Path> taken = new HashSet<>();

    /** The name in a run's folder of each original. */
    private final Map<Path, Path> names = new LinkedHashMap<>();

    /**
     * Reads the templates.
     *
     * @param given the files and folders. A folder with {@code /*} after it stands for its contents
     * @param results the files that hold a run's outputs. One that lies in a folder, from a run by hand, is left out,
     *     so that it cannot pass for the result of a run that wrote none
     * @param runs the folder in which the runs' folders are made
     */
    Templates(Path study, List<String> given, Set<Path> results, Path runs) throws IOException {
        for (String entry : given) {
            boolean isContents = entry.endsWith("/*");
            Path path = Path.of(isContents ? entry.substring(0, entry.length() - 1) : entry)
                    .normalize();
            Path original = study.resolve(isContents ? path.toString() : entry);
            boolean isFolder = Files.isDirectory(original);
            if (isFolder) {
                FileTree.checkApart("templates", entry, original, study);
                FileTree.checkApart("templates", entry, original, runs);
            }
            Path name = path.isAbsolute() || path.startsWith("..") ? requireNonNull(path.getFileName()) : path;
            for (Path file : isFolder ? FileTree.of(original) : List.of(original)) {
                Path copy =
                        isFolder && isContents ? original.relativize(file) : name.resolve(original.relativize(file));
                if (!(isFolder && results.contains(copy)) && names.putIfAbsent(file.normalize(), copy) == null) {
                    add(file, copy, isFolder);
                }
            }
        }
    }

    private void add(Path file, Path name, boolean isInFolder) throws IOException {
        if (!Files.isDirectory(file) && !taken.add(name)) {
            throw new InvalidInputException("two templates would be copied to " + name + "; rename one");
        }
        if (Files.isDirectory(file)) {
            folders.add(name);
        } else if (isInFolder && Template.isBinary(file)) {
            binaries.put(name, file);
        } else {
            texts.add(Template.read(file, name));
        }
    }

    List<Template> texts() {
        return List.copyOf(texts);
    }

    /** Returns the files that are read again for each run. */
    List<Source> binaries() {
        return binaries.entrySet().stream()
                .map(entry -> new Source(entry.getKey().toString(), entry.getValue(), true))
                .toList();
    }

    boolean has(String name) {
        return names.values().stream().anyMatch(copy -> copy.toString().equals(name));
    }

    /**
     * Refuses a word of a command that is the path of an original.
     *
     * @throws InvalidInputException if it is
     */
    void checkNotOriginal(String word) {
        names.forEach((original, copy) -> {
            if (word.equals(original.toString()) || word.equals(original + "/")) {
                throw new InvalidInputException("the command would use " + original
                        + " with its placeholders unfilled; name the copy in the run's folder, as in [\""
                        + (folders.contains(copy) ? "solver" : "sh") + "\", \"" + copy + "\"]");
            }
        });
    }

    /** Adds the names and texts to a digest. The binary files are counted with the model's other files. */
    void addTo(Fingerprint digest) {
        Stream.concat(folders.stream(), binaries.keySet().stream()).forEach(name -> digest.add(name.toString()));
        texts.forEach(template -> digest.add(template.name().toString()).add(template.text()));
    }

    void write(Path folder, UnaryOperator<String> fill) throws IOException {
        for (Path name : folders) {
            Files.createDirectories(folder.resolve(name));
        }
        for (Map.Entry<Path, Path> binary : binaries.entrySet()) {
            Files.copy(binary.getValue(), folder.resolve(binary.getKey()));
        }
        for (Template template : texts) {
            template.write(folder, fill);
        }
    }
}
