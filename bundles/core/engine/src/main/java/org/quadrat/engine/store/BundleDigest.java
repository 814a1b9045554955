package org.quadrat.engine.store;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.quadrat.api.Fingerprint;

/**
 * Adds a plug-in's code to a fingerprint. That is the entries of its bundle, and of every bundle that it imports from,
 * directly or through others.
 */
final class BundleDigest {
    private BundleDigest() {}

    /** Adds the code of the bundle that holds a class. Outside an OSGi framework there is none to add. */
    static void add(Class<?> plugin, Fingerprint digest) throws IOException {
        Set<Bundle> bundles = new LinkedHashSet<>();
        Stream.ofNullable(FrameworkUtil.getBundle(plugin)).forEach(bundle -> gather(bundle, bundles));
        for (Bundle bundle : bundles) {
            for (URL entry : entries(bundle)) {
                digest.add(entry.openStream());
            }
        }
    }

    private static void gather(Bundle bundle, Set<Bundle> found) {
        if (bundle.getBundleId() != 0 && found.add(bundle)) {
            Stream.ofNullable(bundle.adapt(BundleWiring.class))
                    .flatMap(wiring -> Stream.of(PackageNamespace.PACKAGE_NAMESPACE, BundleNamespace.BUNDLE_NAMESPACE)
                            .map(wiring::getRequiredWires))
                    .filter(Objects::nonNull)
                    .flatMap(List::stream)
                    .filter(BundleDigest::counts)
                    .map(wire -> wire.getProvider().getBundle())
                    .sorted(Comparator.comparing(provider -> String.valueOf(provider.getSymbolicName())))
                    .forEach(provider -> gather(provider, found));
        }
    }

    /**
     * Returns whether an import counts. Those of Quadrat's API and of OSGi do not, so that stored runs outlast an
     * upgrade. Nor do dynamic imports, which are wired only once they have been used.
     */
    private static boolean counts(BundleWire wire) {
        Object name = wire.getCapability().getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE);
        return !String.valueOf(name).matches("org\\.(quadrat\\.api|osgi)(\\..*)?")
                && !PackageNamespace.RESOLUTION_DYNAMIC.equals(
                        wire.getRequirement().getDirectives().get(PackageNamespace.REQUIREMENT_RESOLUTION_DIRECTIVE));
    }

    /** Returns a bundle's entries, without those that differ between two builds of the same code. */
    private static List<URL> entries(Bundle bundle) {
        return Stream.ofNullable(bundle.findEntries("/", "*", true))
                .flatMap(entries -> Collections.list(entries).stream())
                .filter(entry -> !entry.getPath().matches(".*/|/META-INF/(maven/.*|[^/]*)"))
                .sorted(Comparator.comparing(URL::getPath))
                .toList();
    }
}
