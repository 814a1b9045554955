package org.quadrat.integrand.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.api.Fingerprint;
import org.quadrat.api.Note;
import org.quadrat.api.Wording;
import org.quadrat.api.model.CostlyModel.FormerFingerprint;
import org.quadrat.api.plugin.Options;
import org.quadrat.integrand.command.files.FileWatch;

/**
 * Makes the fingerprint that release 1.0.0 gave a command, so that its stores can be resumed. That release guessed from
 * a {@code >} and from a file's name which files are only written. The recipe must never change.
 */
final class FingerprintOfRelease1 {
    private static final Pattern WITHIN_TEXT =
            Pattern.compile("(>\\s*['\"]?)?(\\$\\{study}/[^\\s'\";|&<>(),]+|(?<![^\\s'\"=>])/[^\\s'\";|&<>(),]+)");
    private static final String WORD = "(logs?|out|count|counter|calls|trace|tmp|pid)";
    private static final Pattern WRITTEN =
            Pattern.compile("(?i)" + WORD + "\\.(csv|dat)|(.*[^a-z])?" + WORD + "([-_][^.]*)?(\\.(txt|log|out|tmp))?");

    private FingerprintOfRelease1() {}

    /** Returns the fingerprint, unless the program is now given other variables, or is read in another place. */
    static Optional<FormerFingerprint> of(Command command, FileWatch watch) throws IOException {
        if (command.request().options().has(CommandIntegrand.FIND)
                || command.dakota()
                        .map(Dakota::variables)
                        .filter(given -> !given.names().equals(command.inputs()))
                        .isPresent()) {
            return Optional.empty();
        }
        List<Path> files = files(command);
        if (!files.stream().allMatch(Files::isReadable)) {
            return Optional.empty();
        }
        List<Note> notes = new ArrayList<>();
        if (command.dakota().isEmpty()) {
            notes.add(
                    Note.warning(
                            "These runs were stored by release 1.0.0, which ignored a header or a scale factor above"
                                    + " the numbers, and name = value after other text. If the program prints one of those, the runs may be wrong; use a fresh store."));
        }
        List<String> missed = watch.rememberAllBut(Stream.concat(Stream.of(command.program()), files.stream())
                .map(Path::normalize)
                .collect(Collectors.toSet()));
        if (!missed.isEmpty()) {
            notes.add(
                    Note.warning(
                            "Release 1.0.0 stored these runs without noticing changes to " + Wording.list(missed)
                                    + ". If the program reads such a file, and it has changed since the runs were made, they are wrong; use a fresh store."));
        }
        return Optional.of(new FormerFingerprint(digest(command, files), notes));
    }

    private static String digest(Command command, List<Path> files) throws IOException {
        Options options = command.request().options();
        Fingerprint digest = new Fingerprint().add(Files.newInputStream(command.program()));
        Stream.of(
                        command.words(),
                        command.outputs().names(),
                        List.of(
                                options.get(CommandIntegrand.PROTOCOL),
                                options.find(CommandIntegrand.RESULTS).orElse("")))
                .forEach(words -> digest.add(String.join("\0", words)));
        for (Template template : command.templates().texts()) {
            digest.add(template.name().toString()).add(template.text());
        }
        for (String name : command.used()) {
            if (!name.equals("study")) {
                Double constant = command.request().constants().get(name);
                digest.add(name + "=" + (constant == null ? "" : Placeholders.number(constant)));
            }
        }
        for (Path file : files) {
            digest.add(Files.newInputStream(file));
        }
        return digest.finish();
    }

    /** Returns the files that counted: those named, less those that seemed written, and then those under depends. */
    private static List<Path> files(Command command) {
        Options options = command.request().options();
        Path study = command.study();
        Set<Path> written = options.find(CommandIntegrand.WRITES).orElse(List.of()).stream()
                .map(name -> study.resolve(name).normalize())
                .collect(Collectors.toSet());
        Stream<Path> named = Stream.concat(
                        command.arguments().stream(),
                        command.templates().texts().stream().map(Template::text))
                .flatMap(text -> Stream.concat(
                        Stream.of(text.replaceFirst("^-[\\w-]+=", "")),
                        WITHIN_TEXT
                                .matcher(text)
                                .results()
                                .filter(match -> match.group(1) == null)
                                .map(match -> match.group(2))))
                .map(name -> new File(name.replace("${study}", study.toString())))
                .filter(file -> file.isAbsolute() && file.isFile())
                .filter(file -> !WRITTEN.matcher(file.getName()).matches() || file.canExecute())
                .map(file -> file.toPath().normalize())
                .distinct()
                .filter(file -> !written.contains(file));
        // That release took no folders. The files in one are among those that it missed.
        Stream<Path> listed = options.find(CommandIntegrand.DEPENDS).orElse(List.of()).stream()
                .map(study::resolve)
                .filter(path -> !Files.isDirectory(path));
        return Stream.concat(named, listed).toList();
    }
}
