package org.quadrat.integrand.command.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the files that a model's texts name, by a full path or through {@link #STUDY}. Nothing is concluded from a
 * file's name or from the text around it. A path may end at any blank or punctuation mark, so every such reading is
 * tried.
 */
public final class Mentions {
    /** Stands for the study's folder in the texts. */
    public static final String STUDY = "${study}";

    private static final int LONGEST_PATH = 1024;
    private static final int MOST_ENDS = 12;

    /**
     * A slash starts a path unless it goes on from a word, a formula or "#!". It may follow an option, as in -I/opt.
     */
    private static final Pattern START = Pattern.compile(
            "\\$\\{study}[\"']?[/\\\\]|(?:(?<![\\w./)}\\]*~!])|(?<=(?:^|\\s)-[A-Za-z])|(?<=file://))/(?=[^\\s/*])");

    private static final Pattern END = Pattern.compile("[\\s'\"`;|&<>(),:=\\[\\]{}#!?]|\\\\[nt\"]|\\.(?=\\s|$)|$");
    private static final Pattern CERTAIN_END = Pattern.compile("[\\r\\n\"]|$");
    private static final Pattern FOLDER_ALONE = Pattern.compile("\\$\\{study}/?(?:[\\s'\";&|,)]|$)(?!/)");
    private static final Pattern WORD = Pattern.compile("(?<![^\\s'\"=<>;|&(,])[\\p{L}\\d_.][\\p{L}\\d_./*-]*+");

    /** These hold devices and views of the system, which change all the time. */
    private static final Pattern SYSTEM = Pattern.compile("/(?:proc|sys|dev(?!/shm/))/.*");

    private final Path study;
    private final Set<Source> sources = new LinkedHashSet<>();
    private final Set<Source> folders = new LinkedHashSet<>();

    /**
     * Searches a command's arguments and other texts. In both, {@code *} stands for what changes from run to run.
     *
     * @param arguments where one is the study's folder, as in {@code cd ${study}}, their words may be paths from there
     */
    public Mentions(Path study, List<String> arguments, List<String> texts) {
        this.study = study;
        arguments.forEach(this::search);
        texts.forEach(this::search);
        if (arguments.stream()
                .anyMatch(argument -> FOLDER_ALONE.matcher(argument).find())) {
            for (String argument : arguments) {
                WORD.matcher(argument).results().map(MatchResult::group).forEach(word -> add(word, true));
            }
        }
    }

    /** Returns the files that are named. Some do not exist, but a run may create them. */
    public List<Source> files() {
        return List.copyOf(sources);
    }

    /** Returns the folders within the study's that are named. */
    public List<Source> folders() {
        return List.copyOf(folders);
    }

    private void search(String text) {
        Set<String> seen = new LinkedHashSet<>();
        for (Matcher start = START.matcher(text); start.find(); ) {
            int from = start.group().startsWith(STUDY) ? start.end() : start.start();
            Matcher limit = CERTAIN_END.matcher(text).region(from, Math.min(text.length(), from + LONGEST_PATH));
            String rest = limit.find() ? text.substring(from, limit.start()) : "";
            boolean isFromStudy = from == start.end();
            if (seen.add(isFromStudy + rest)) {
                boolean isQuoted = start.start() > 0 && "\"'".indexOf(text.charAt(start.start() - 1)) >= 0;
                String path = isFromStudy ? rest.replaceFirst("^/+", "") : rest;
                readings(path)
                        .forEach(reading -> add(
                                reading,
                                reading.equals(readings(path).get(0))
                                        || (reading.equals(path) && (isQuoted || start.start() == 0))));
            }
        }
    }

    /** Returns the paths that a text may start with, the shortest first. */
    private static List<String> readings(String text) {
        List<String> readings = new ArrayList<>();
        for (Matcher end = END.matcher(text); readings.size() < MOST_ENDS && end.find(); ) {
            readings.add(text.substring(0, end.start()).replace("\\ ", " "));
        }
        readings.add(text);
        return readings;
    }

    /** Adds a path if there is such a file, or if it is a likely reading and a run could create that file. */
    private void add(String name, boolean isLikely) {
        if (name.isBlank() || SYSTEM.matcher(name).matches()) {
            return;
        }
        try {
            Source source = Source.of(study, name, false);
            Path path = source.path().normalize();
            File parent = path.toFile().getParentFile();
            boolean isInStudy = path.startsWith(study) && !path.equals(study);
            if (Files.isDirectory(path)) {
                if (isInStudy) {
                    folders.add(source);
                }
            } else if (parent != null
                    && (!source.files().isEmpty()
                            || (isLikely
                                    && (isInStudy
                                            || !Path.of(name).isAbsolute()
                                            || (parent.getParent() != null && parent.isDirectory()))))) {
                sources.add(source);
            }
        } catch (InvalidPathException noPath) {
            // Much of a template is text that only looks like a path.
        }
    }
}
