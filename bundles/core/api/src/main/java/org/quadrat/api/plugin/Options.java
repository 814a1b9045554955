package org.quadrat.api.plugin;

import java.util.List;
import java.util.Optional;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/** The options that a user gave a plug-in, checked against those it declares. Immutable. */
public final class Options {
    private final Spec spec;

    private Options(Spec spec) {
        this.spec = spec;
    }

    /**
     * Checks every key and value of {@code spec}.
     *
     * @throws InvalidInputException if a key is unknown or a value breaks its rule
     */
    public static Options of(List<Option<?>> declared, Spec spec) {
        for (String key : spec.values().keySet()) {
            Option<?> option = declared.stream()
                    .filter(each -> key.equals(each.name())
                            || (each.kind() == Option.Kind.SPEC && key.startsWith(each.name() + ".")))
                    .findFirst()
                    .orElseThrow(() -> unknown(key, declared, spec));
            if (option.read(spec).isEmpty()) {
                throw new InvalidInputException(
                        key + " is given, but " + option.name() + " is not; add " + option.name() + "=NAME");
            }
        }
        return new Options(spec);
    }

    private static InvalidInputException unknown(String key, List<Option<?>> declared, Spec spec) {
        return new InvalidInputException(
                declared.isEmpty()
                        ? spec.name() + " takes no options, but is given " + Wording.quote(key)
                        : Wording.unknown(
                                spec.name() + " option",
                                key,
                                declared.stream().map(Option::name).toList()));
    }

    /**
     * The value given, or the default.
     *
     * @throws InvalidInputException if there is neither
     */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new InvalidInputException(
                        spec.name() + " needs " + option.name() + " (" + option.summary() + ")"));
    }

    /** The value given, or the default, if there is either. */
    public <T> Optional<T> find(Option<T> option) {
        return option.read(spec);
    }

    /** Whether the user gave this option. */
    public boolean has(Option<?> option) {
        return spec.values().containsKey(option.name());
    }

    /** What the user wrote, and where. */
    public Spec spec() {
        return spec;
    }
}
