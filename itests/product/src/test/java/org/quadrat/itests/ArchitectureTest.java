package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.quadrat.api.distribution.DistributionFamily;
import org.quadrat.api.plugin.Catalogue;
import org.quadrat.api.plugin.Plugin;

/** The rules between bundles, checked on what the framework has really wired. */
class ArchitectureTest extends InFramework {
    private static final String PLUGIN = "org\\.quadrat\\.(?!lib\\.)\\w+\\.\\w+";

    private static Stream<Bundle> bundles(String namePattern) {
        return Stream.of(quadrat.launcher.context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().matches(namePattern));
    }

    @Test
    void everyBundleRunsWithNoProblem() {
        assertThat(bundles(".*")).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        assertThat(here("list").err()).isEmpty();
    }

    @Test
    void eachPluginFolderIsABundleOfTheProduct() throws IOException {
        Path root = Checkout.ROOT.resolve("bundles");
        try (Stream<Path> poms = Files.find(
                root,
                3,
                (path, attributes) ->
                        path.endsWith("pom.xml") && root.relativize(path).getNameCount() == 3)) {
            List<String> expected = poms.map(root::relativize)
                    .filter(pom -> !pom.startsWith("core"))
                    .map(pom -> "org.quadrat." + pom.getName(0) + "."
                            + pom.getName(1).toString().replace("-", ""))
                    .toList();
            assertThat(bundles("org\\.quadrat\\.\\w+\\.\\w+").map(Bundle::getSymbolicName))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void pluginsExportNothingAndImportOnlyTheApiAndLibraries() {
        assertThat(bundles(PLUGIN)).isNotEmpty().allSatisfy(bundle -> {
            assertThat(bundle.getHeaders().get(Constants.EXPORT_PACKAGE)).isNull();
            for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires("osgi.wiring.package")) {
                assertThat(wire.getCapability()
                                .getAttributes()
                                .get("osgi.wiring.package")
                                .toString())
                        .doesNotMatch("org\\.quadrat\\.(?!api|lib\\.).*");
            }
        });
    }

    @Test
    void theCoreNamesNoPlugin() throws IOException {
        Catalogue catalogue = quadrat.launcher.service(Catalogue.class);
        // Some names are also plain words, file extensions or the names of settings.
        List<String> names = catalogue.roles().stream()
                .filter(role -> !role.equals(DistributionFamily.ROLE))
                .flatMap(role -> catalogue.all(role).stream())
                .map(Plugin::name)
                .filter(name ->
                        !name.matches("formula|text|file|csv|json|command|variance|auto|surrogate|probability|fit"))
                .map(name -> '"' + name + '"')
                .toList();
        for (String module : List.of("bundles/core/engine", "bundles/core/shell", "launcher")) {
            try (Stream<Path> sources = Files.walk(Checkout.ROOT.resolve(module).resolve("src/main/java"))) {
                for (Path source : sources.filter(Files::isRegularFile).toList()) {
                    assertThat(Files.readString(source)).as(source.toString()).doesNotContain(names);
                }
            }
        }
    }
}
