package org.quadrat.api.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.quadrat.api.InvalidInputException;
import org.quadrat.api.Wording;

/** The plug-ins present at this moment. They come and go, so ask for each run and keep none beyond it. */
public interface Plugins {
    /** Those of one role, sorted by name; no two share one. */
    <T extends Plugin> List<T> all(Role<T> role);

    /**
     * The plug-in that {@code spec} names.
     *
     * @throws InvalidInputException if there is none; it suggests the nearest name
     */
    default <T extends Plugin> T find(Role<T> role, Spec spec) {
        List<T> present = all(role);
        for (T plugin : present) {
            if (plugin.name().equals(spec.name())) {
                return plugin;
            }
        }
        throw new InvalidInputException(Wording.unknown(
                role.name(), spec.name(), present.stream().map(Plugin::name).toList()));
    }

    /**
     * Of those that suit, the one that was installed first, so that a plug-in which is dropped in takes over nothing
     * unasked.
     */
    default <T extends Plugin> Optional<T> first(Role<T> role, Predicate<? super T> suits) {
        return all(role).stream().filter(suits).findFirst();
    }

    /** A fixed set, for tests and for use without a framework. */
    static Plugins of(Plugin... plugins) {
        List<Plugin> sorted =
                Stream.of(plugins).sorted(Comparator.comparing(Plugin::name)).toList();
        return new Plugins() {
            @Override
            public <T extends Plugin> List<T> all(Role<T> role) {
                return sorted.stream()
                        .filter(role.type()::isInstance)
                        .map(role.type()::cast)
                        .toList();
            }
        };
    }
}
