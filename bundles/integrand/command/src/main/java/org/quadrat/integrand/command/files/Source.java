package org.quadrat.integrand.command.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadrat.api.Fingerprint;

/**
 * A file that a model may read, which need not exist; or all the files that fit a path with wildcards.
 *
 * @param name what the store and messages call it. It does not depend on where the study lies
 * @param path its full path, in which {@code *} stands for any text within one name
 * @param certain whether it is known to be read, so that it counts even if runs write to it
 */
public record Source(String name, Path path, boolean certain) {
    /** The digest where there is no file. */
    static final String ABSENT = "absent";

    /** Creates the source for a path as a study gives it: a full one, or one from the study's folder. */
    public static Source of(Path study, String given, boolean certain) {
        Path path = Path.of(given).normalize();
        return new Source(path.toString().replace(File.separatorChar, '/'), study.resolve(given), certain);
    }

    /** Returns the files that exist now. */
    public List<Path> files() {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        if (!name.contains("*")) {
            return List.of();
        }
        List<Path> found = List.of(Objects.requireNonNull(path.getRoot()));
        for (Path part : path) {
            found = found.stream()
                    .flatMap(folder -> within(folder, part.toString()))
                    .toList();
        }
        return found.stream().filter(Files::isRegularFile).toList();
    }

    private static Stream<Path> within(Path folder, String name) {
        if (!name.contains("*")) {
            return Stream.of(folder.resolve(name));
        }
        Pattern fits = Pattern.compile(
                Stream.of(name.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
        return Stream.ofNullable(folder.toFile().list())
                .flatMap(Stream::of)
                .filter(fits.asMatchPredicate())
                .sorted()
                .map(folder::resolve);
    }

    /** Returns a digest of the content. A file that cannot be read is of no use to the program either. */
    String digest() {
        List<Path> files = files();
        Fingerprint digest = new Fingerprint();
        for (Path file : files) {
            digest.add(file.equals(path) ? "" : path.relativize(file).toString());
            try {
                digest.add(new FileInputStream(file.toFile()));
            } catch (IOException e) {
                digest.add("unreadable");
            }
        }
        return files.isEmpty() ? ABSENT : digest.finish();
    }

    /** Returns something that is quick to get, and differs after a write: the files' sizes and times. */
    List<String> stamp() {
        List<String> stamp = new ArrayList<>();
        for (Path file : files()) {
            try {
                BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                stamp.add(attributes.size() + " "
                        + attributes.lastModifiedTime().toInstant().toEpochMilli() + " " + attributes.fileKey());
            } catch (IOException removedMeanwhile) {
                stamp.add(ABSENT);
            }
        }
        return stamp;
    }
}
