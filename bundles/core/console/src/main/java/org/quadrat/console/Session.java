package org.quadrat.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.quadrat.api.shell.Commands;
import org.quadrat.api.shell.Streams;
import org.quadrat.internal.Console;

/** A Gogo session whose commands have exit codes. */
final class Session implements AutoCloseable {
    static final int INTERRUPTED = 130;

    private final CommandSession gogo;
    private final Streams streams;
    private final PrintStream out;
    private volatile boolean over;

    Session(CommandProcessor processor, Commands commands, Streams streams) {
        this.streams = streams;
        out = unclosable(streams.out());
        gogo = processor.createSession(InputStream.nullInputStream(), out, unclosable(streams.err()));
        gogo.put("SCOPE", "quadrat:gogo:*");
        if (!streams.terminals().contains(Streams.Standard.OUT)) {
            // Gogo's grep colours its matches wherever they go, unless it is given no colours.
            gogo.put("GREP_COLORS", "mt=:fn=:ln=:se=");
        }
        gogo.put(Console.STREAMS, streams);
        gogo.put(org.apache.felix.gogo.jline.Shell.VAR_SESSION, gogo);
        org.apache.felix.service.command.Function exit = (session, arguments) -> {
            over = true;
            return null;
        };
        gogo.put("exit", exit);
        gogo.put("quit", exit);
        gogo.put("help", new Help(commands, streams));
    }

    private static PrintStream unclosable(OutputStream stream) {
        return new PrintStream(stream, true, UTF_8) {
            @Override
            public void close() {
                flush();
            }
        };
    }

    CommandSession gogo() {
        return gogo;
    }

    boolean isOver() {
        return over || Thread.currentThread().isInterrupted();
    }

    /** False while a quote or a bracket is open, or the last line ends in a backslash. */
    static boolean isComplete(String text) {
        try {
            new org.apache.felix.gogo.runtime.Parser(text).program();
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
        return !text.endsWith("\\\n");
    }

    int execute(String text) {
        gogo.put(Console.STATUS, 0);
        try {
            Object result = gogo.execute(text);
            if (result != null) {
                out.println(gogo.format(result, Converter.INSPECT));
            }
            return gogo.get(Console.STATUS) instanceof Integer status ? status : 0;
        } catch (InterruptedException e) {
            // Ctrl-C in a command such as sleep, or the end of the process.
            return INTERRUPTED;
        } catch (SyntaxError | IllegalArgumentException e) {
            streams.err().println("quadrat: " + e.getMessage());
            return 2;
        } catch (Exception e) {
            streams.err().println("quadrat: " + e);
            return 1;
        }
    }

    /** Interrupts the command that is running, if one is. */
    void interrupt() {
        org.apache.felix.service.command.Job job = gogo.foregroundJob();
        if (job != null) {
            job.interrupt();
        }
    }

    @Override
    public void close() {
        gogo.close();
    }
}
