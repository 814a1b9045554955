package org.quadrat.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;
import org.quadrat.api.shell.Commands;
import org.quadrat.api.shell.Streams;
import org.quadrat.internal.Console;

/** Adds the usual small commands to Gogo, and runs a session on a terminal or a script. */
@Component
public final class GogoConsole implements Console {
    private final CommandProcessor processor;
    private final Commands commands;
    private final List<ServiceRegistration<?>> registrations;

    @Activate
    public GogoConsole(BundleContext context, @Reference CommandProcessor processor, @Reference Commands commands) {
        this.processor = processor;
        this.commands = commands;
        registrations = List.of(
                context.registerService(Converter.class, new Converters(context), null),
                offer(
                        context,
                        new Posix(processor),
                        "cat",
                        "cd",
                        "clear",
                        "echo",
                        "grep",
                        "head",
                        "ls",
                        "pwd",
                        "sleep",
                        "sort",
                        "tail",
                        "wc"),
                offer(context, new Procedural(), "each", "if", "not", "until", "while"),
                offer(context, new Builtin(), "history", "set"));
    }

    @SuppressWarnings("JdkObsolete") // The framework takes a Dictionary.
    private static ServiceRegistration<?> offer(BundleContext context, Object target, String... names) {
        return context.registerService(
                Object.class,
                target,
                new Hashtable<>(
                        Map.of(CommandProcessor.COMMAND_SCOPE, "gogo", CommandProcessor.COMMAND_FUNCTION, names)));
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
    }

    @Override
    public int run(Streams streams) {
        try (Session session = new Session(processor, commands, streams)) {
            return streams.terminals().contains(Streams.Standard.IN)
                    ? new Prompt(session, commands).run()
                    : script(session, streams);
        } catch (IOException e) {
            throw new RunFailedException("the shell cannot read its input: " + Wording.reason(e), e);
        }
    }

    /** Goes on after a command that fails, and returns the exit code of the first that did. */
    private static int script(Session session, Streams streams) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(streams.in(), UTF_8));
        int status = 0;
        String pending = "";
        for (String line = lines.readLine(); line != null; line = session.isOver() ? null : lines.readLine()) {
            pending += line.replace("\ufeff", "") + "\n";
            if (Session.isComplete(pending)) {
                int next = session.execute(pending);
                if (next == Session.INTERRUPTED) {
                    return next;
                }
                status = status == 0 ? next : status;
                pending = "";
            }
        }
        return pending.isEmpty() ? status : Math.max(status, session.execute(pending));
    }
}
