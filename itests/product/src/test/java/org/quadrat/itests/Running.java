package org.quadrat.itests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.quadrat.api.shell.Commands;
import org.quadrat.api.shell.Streams;
import org.quadrat.launcher.Launcher;

/** The product in a Felix of this process. */
final class Running implements AutoCloseable {
    final Launcher launcher = Launcher.start(Checkout.PRODUCT, warning -> {});

    /** Runs a command, whose words are split at blanks outside double quotes, in a folder. */
    Outcome command(Path folder, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = launcher.service(Commands.class)
                .execute(
                        words(line),
                        new Streams(
                                InputStream.nullInputStream(),
                                out,
                                new PrintStream(err, true, UTF_8),
                                folder,
                                Set.of()));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command in the checkout. */
    Outcome command(String line) {
        return command(Checkout.ROOT, line);
    }

    static List<String> words(String line) {
        return Pattern.compile("\"[^\"]*\"|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }

    @Override
    public void close() {
        launcher.close();
    }
}
