package org.quadrat.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Origin;
import org.quadrat.api.Wording;
import org.quadrat.api.plugin.Option;
import org.quadrat.api.plugin.Spec;
import org.quadrat.api.shell.Streams;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command's words and help text, by picocli. Values stay text here; their options read them. */
final class Syntax {
    static final Option<Path> EXTENSIONS = Option.path("extensions", "Also use the bundles in this folder");
    static final Option<Boolean> DEBUG = Option.flag("debug", "Show the stack trace of an error");
    static final Option<Boolean> HELP = Option.flag("help", "Show this help");
    static final Option<Boolean> VERSION = Option.flag("version", "Show the version");

    private static final int WIDTH = 100;

    private final Command command;
    private final CommandLine parser;

    Syntax(Command command) {
        this.command = command;
        CommandSpec spec = CommandSpec.create().name("quadrat " + command.name());
        spec.usageMessage()
                .description(command.summary() + ".", "")
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(WIDTH)
                .longOptionsMaxWidth(28);
        spec.parser()
                .expandAtFiles(false)
                .posixClusteredShortOptionsAllowed(false)
                .separator("=");
        spec.interpolateVariables(false);
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(String.join(" ", command.operands()))
                .hideParamSyntax(true)
                .hidden(true)
                .build());
        spec.usageMessage()
                .customSynopsis(String.join(" ", spec.name(), String.join(" ", command.operands()), "[OPTIONS]")
                        .replace("  ", " "));
        options(command).forEach(option -> spec.addOption(describe(option)));
        parser = new CommandLine(spec);
    }

    static List<Option<?>> options(Command command) {
        return Lists.join(List.of(command.options(), List.of(EXTENSIONS, DEBUG, HELP, VERSION)));
    }

    private static OptionSpec describe(Option<?> option) {
        String name = "--" + option.name();
        OptionSpec.Builder spec = option == HELP ? OptionSpec.builder(name, "-h") : OptionSpec.builder(name);
        if (option.kind() == Option.Kind.FLAG) {
            return spec.arity("0").description(option.summary()).build();
        }
        String summary = option.summary()
                + option.defaultText().map(text -> " (default: " + text + ")").orElse("");
        return spec.arity("1")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label(option.kind()))
                .description(summary.replace("%", "%%"))
                .build();
    }

    static String label(Option.Kind kind) {
        return switch (kind) {
            case FLAG -> "true|false";
            case WHOLE -> "N";
            case WHOLES -> "N,...";
            case NUMBER -> "X";
            case NUMBERS -> "X,...";
            case TEXTS -> "TEXT,...";
            default -> kind.name();
        };
    }

    String help() {
        return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    Invocation parse(List<String> words, Streams streams, Services services) {
        CommandLine.ParseResult parsed;
        try {
            parsed = parser.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.UnmatchedArgumentException e) {
            throw misuse(Wording.unknown(
                    "option",
                    e.getUnmatched().get(0).split("=", 2)[0],
                    options(command).stream()
                            .map(option -> "--" + option.name())
                            .toList()));
        } catch (CommandLine.ParameterException e) {
            throw misuse(String.valueOf(e.getMessage()));
        }
        Spec arguments = new Spec(command.name(), Map.of(), new Origin("", streams.folder()));
        for (Option<?> option : options(command)) {
            OptionSpec matched = parsed.matchedOption(option.name());
            if (matched != null) {
                List<String> texts =
                        option.kind() == Option.Kind.FLAG ? List.of("true") : matched.originalStringValues();
                if (texts.size() > 1 && option != EXTENSIONS && option != Studies.SET && !command.repeats(option)) {
                    throw misuse("--" + option.name() + " is given twice; keep one");
                }
                arguments = arguments.with(option.name(), texts);
            }
        }
        Invocation invocation = new Invocation(
                options(command), arguments, parsed.matchedPositionalValue(0, List.<String>of()), streams, services);
        int given = invocation.operands().size();
        if (given > command.operands().size()) {
            throw misuse(
                    Wording.quote(invocation.operands().get(command.operands().size())) + " is one word too many");
        }
        if (given < command.operands().size()
                && !command.operands().get(given).startsWith("[")
                && !invocation.has(HELP)
                && !invocation.has(VERSION)) {
            throw misuse(command.operands().get(given) + " is missing");
        }
        return invocation;
    }

    private InvalidInputException misuse(String complaint) {
        return new InvalidInputException(complaint + "\nSee: quadrat " + command.name() + " --help");
    }
}
