package org.quadrat.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.gogo.jline.Shell;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.quadrat.api.shell.Commands;

/** Line editing, history and tab completion on a terminal. */
record Prompt(Session session, Commands commands) {
    private static final String SCOPE = "quadrat:";

    int run() throws IOException {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .encoding(UTF_8)
                .nativeSignals(true)
                .dumb(true)
                .build()) {
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(new Parser())
                    .completer(this::complete)
                    .variable(
                            LineReader.HISTORY_FILE,
                            Path.of(
                                    System.getenv().getOrDefault("HOME", System.getProperty("user.home")),
                                    ".quadrat_history"))
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            session.gogo().put(Shell.VAR_TERMINAL, terminal);
            session.gogo().put(Shell.VAR_READER, reader);
            terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
            terminal.writer().println("Tab completes; help lists the commands; exit leaves.");
            while (!session.isOver()) {
                try {
                    session.execute(reader.readLine("quadrat> "));
                } catch (UserInterruptException e) {
                    // Ctrl-C drops the line that was being typed.
                    terminal.flush();
                } catch (EndOfFileException e) {
                    break;
                }
            }
            return 0;
        }
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        if (line.wordIndex() <= 0) {
            Stream<String> known = Stream.concat(Shell.getCommands(session.gogo()).stream(), Stream.of("gogo:exit"));
            known.map(name -> line.word().contains(":") ? name : name.substring(name.indexOf(':') + 1))
                    .distinct()
                    .map(Candidate::new)
                    .forEach(candidates::add);
            return;
        }
        List<String> before = new ArrayList<>(line.words().subList(0, line.wordIndex()));
        before.set(0, before.get(0).replace(SCOPE, ""));
        List<String> words = commands.completions(before);
        boolean option = line.word().startsWith("-");
        words.stream()
                .filter(word -> word.startsWith("-") == option)
                .map(Candidate::new)
                .forEach(candidates::add);
        if (candidates.isEmpty()) {
            new Completers.FilesCompleter(session.gogo().currentDir()).complete(reader, line, candidates);
        }
    }
}
