package org.quadrat.api.plugin;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The service that knows the plug-ins of a framework. Quadrat provides it; others only call it. */
@ProviderType
public interface Catalogue extends Plugins {
    /** The roles, in the order in which a run uses them. */
    List<Role<?>> roles();

    /** A sentence for each plug-in that is registered but left out, such as one whose name is taken. */
    List<String> problems();
}
