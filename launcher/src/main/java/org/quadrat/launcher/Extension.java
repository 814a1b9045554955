package org.quadrat.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.quadrat.api.RunFailedException;
import org.quadrat.api.Wording;

/** One version of one dropped-in jar. The framework gets a copy, so the file may be replaced at any time. */
final class Extension {
    private static final Pattern MISSING_PACKAGE =
            Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+)\\))?");

    private final Path jar;
    private @Nullable Bundle bundle;
    private @Nullable String problem;
    private boolean started;

    Extension(Path jar) {
        this.jar = jar;
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem).map(text -> "the extension " + jar + " is left out: " + text);
    }

    void install(BundleContext context) {
        if (bundle != null) {
            return;
        }
        try (JarFile file = new JarFile(jar.toFile(), false);
                InputStream content = Files.newInputStream(jar)) {
            if (file.getManifest() == null
                    || file.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                problem = "it is a jar but no OSGi bundle; build it with bnd, as the example extension is";
            } else {
                bundle = context.installBundle(jar.toUri().toString(), content);
            }
        } catch (IOException e) {
            problem = "it cannot be read as a jar: " + Wording.reason(e);
        } catch (BundleException e) {
            problem = e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                    ? "a bundle of the same name and version is installed already"
                    : explain(e);
        }
    }

    /** Starts it if it is new or has had a problem. One that the user has stopped stays so. */
    void start() {
        if (bundle == null
                || bundle.getState() == Bundle.UNINSTALLED
                || (started && bundle.getState() != Bundle.INSTALLED)) {
            return;
        }
        try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
            problem = null;
            started = true;
        } catch (BundleException | RuntimeException | LinkageError e) {
            problem = explain(e);
        }
    }

    void uninstall() {
        try {
            if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        } catch (BundleException e) {
            throw new RunFailedException("cannot remove the extension " + jar + ": " + explain(e), e);
        }
    }

    private static String explain(Throwable failure) {
        Matcher missing = MISSING_PACKAGE.matcher(String.valueOf(failure.getMessage()));
        if (missing.find()) {
            return "it needs the package " + missing.group(1) + (missing.group(2) == null ? "" : " " + missing.group(2))
                    + ", which no working bundle has; put one that has beside it";
        }
        return failure.getMessage() + (failure.getCause() == null ? "" : " (" + failure.getCause() + ")");
    }
}
