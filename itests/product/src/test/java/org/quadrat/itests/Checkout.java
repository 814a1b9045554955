package org.quadrat.itests;

import java.nio.file.Path;

/** Where the build has left things. */
final class Checkout {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final Path PRODUCT = ROOT.resolve("launcher/target/quadrat");
    static final Path EXAMPLE = ROOT.resolve("examples/extension/target/example-extension.jar");

    private Checkout() {}

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }
}
