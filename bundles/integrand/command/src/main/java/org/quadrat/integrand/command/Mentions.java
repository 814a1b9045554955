package org.quadrat.integrand.command;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that a command's arguments and templates name, and that it may be taken to read. To take a written file for
 * a read one costs runs, with a warning; the opposite passes old results off as new. So a file counts unless it is
 * plainly written.
 */
final class Mentions {
    private static final Pattern WITHIN_TEXT =
            Pattern.compile("(>\\s*['\"]?)?(\\$\\{study}/[^\\s'\";|&<>(),]+|(?<![^\\s'\"=>])/[^\\s'\";|&<>(),]+)");
    private static final Pattern WRITTEN =
            Pattern.compile("(?i)(.*[^a-z])?(logs?|out|count|counter|calls|trace|tmp|pid)([^a-z].*)?");
    private static final Pattern PROGRAM = Pattern.compile("(?i).*\\.(py|sh|r|m|jl|js|pl|rb|awk|tcl|jar|exe|bat|ps1)");

    private Mentions() {}

    static Stream<Path> in(List<String> texts, Path study) {
        // A whole argument may have blanks in it.
        return texts.stream()
                .flatMap(text -> Stream.concat(
                        Stream.of(text.replaceFirst("^-[\\w-]+=", "")),
                        WITHIN_TEXT
                                .matcher(text)
                                .results()
                                .filter(match -> match.group(1) == null)
                                .map(match -> match.group(2))))
                .map(name -> new File(name.replace("${study}", study.toString())))
                .filter(file -> file.isAbsolute()
                        && file.isFile()
                        && (!WRITTEN.matcher(file.getName()).matches()
                                || PROGRAM.matcher(file.getName()).matches()
                                || file.canExecute()))
                .map(file -> file.toPath().normalize())
                .distinct();
    }
}
