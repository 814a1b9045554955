package org.quadrat.integrand.command.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.lib.process.FileTree;

/** The files by which a model is known: those that it names, and those that the study lists. Immutable. */
public final class ModelFiles {
    private final Path study;
    private final List<Path> written;
    private final List<String> folders = new ArrayList<>();
    private final Map<Path, Source> sources = new LinkedHashMap<>();
    private final List<String> uncounted;

    /**
     * Gathers a model's files.
     *
     * @param others further files that it may read, such as its program
     * @param depends the files and folders that the study says it reads
     * @param writes the files and folders that the study says it only writes to
     * @param runs the folder in which the runs' folders are made
     * @throws IOException if something under {@code depends} cannot be read
     */
    public ModelFiles(
            Path study, Mentions mentions, List<Source> others, List<String> depends, List<String> writes, Path runs)
            throws IOException {
        this.study = study;
        written = writes.stream().map(name -> study.resolve(name).normalize()).toList();
        for (String name : depends) {
            Path path = study.resolve(name);
            if (Files.isDirectory(path)) {
                FileTree.checkApart("depends", name, path, study);
                FileTree.checkApart("depends", name, path, runs);
                // A folder that cannot be listed is reported now, since later listings pass over it.
                FileTree.of(path);
                folders.add(name);
            } else {
                Files.newInputStream(path).close();
                add(Source.of(study, name, true));
            }
        }
        others.forEach(this::add);
        mentions.files().forEach(this::add);
        uncounted = mentions.folders().stream()
                .filter(folder -> !isListedAsWritten(folder)
                        && !runs.toAbsolutePath()
                                .normalize()
                                .startsWith(folder.path().normalize())
                        && folders.stream()
                                .map(name -> study.resolve(name).normalize())
                                .noneMatch(folder.path().normalize()::startsWith)
                        && sources.values().stream()
                                .noneMatch(file -> file.certain()
                                        && file.path()
                                                .normalize()
                                                .startsWith(folder.path().normalize())))
                .map(Source::name)
                .toList();
    }

    private void add(Source source) {
        sources.putIfAbsent(source.path().normalize(), source);
    }

    /** Returns every source, with the files that the folders under {@code depends} hold now. */
    List<Source> sources() {
        Map<Path, Source> all = new LinkedHashMap<>(sources);
        folders.stream()
                .flatMap(this::members)
                .forEach(source -> all.putIfAbsent(source.path().normalize(), source));
        return List.copyOf(all.values());
    }

    boolean hasFolders() {
        return !folders.isEmpty();
    }

    private Stream<Source> members(String name) {
        Path folder = study.resolve(name);
        try {
            return FileTree.of(folder).stream()
                    .filter(Files::isRegularFile)
                    .map(file -> Source.of(study, name + "/" + folder.relativize(file), false));
        } catch (IOException changingMeanwhile) {
            return Stream.of();
        }
    }

    boolean isListedAsWritten(Source source) {
        return !source.certain() && written.stream().anyMatch(source.path().normalize()::startsWith);
    }

    /** Returns the files that exist and are not listed as written. */
    public List<Path> read() {
        return sources().stream()
                .filter(source -> !isListedAsWritten(source))
                .flatMap(source -> source.files().stream())
                .toList();
    }

    /** Returns a warning if the model names folders of which the study does not say whether they are read. */
    public List<Note> notes() {
        return uncounted.isEmpty()
                ? List.of()
                : List.of(
                        Note.warning(
                                "The model names the folder " + Wording.list(uncounted)
                                        + ", and the store does not notice changes in it. List it under depends if the program reads from it, or else under writes."));
    }
}
