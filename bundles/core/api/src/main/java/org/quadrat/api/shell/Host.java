package org.quadrat.api.shell;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What Quadrat's own launcher adds to a framework. Other platforms have their own ways, and lack this service. */
@ProviderType
public interface Host {
    /** The framework property that names the product's folder. Other platforms lack it. */
    String HOME = "org.quadrat.home";
    /** Starts the bundles in a folder before it returns, and follows the folder for as long as a shell runs. */
    void addExtensions(Path folder);

    /** A sentence for each extension that is not running, which names its file. */
    List<String> extensionProblems();

    /** Starts the console and runs it until it ends; returns its exit code. */
    int openConsole(Streams streams);
}
