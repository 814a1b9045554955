package org.quadrat.api.plugin;

/**
 * A kind of plug-in.
 *
 * @param name what users call it, in the singular
 * @param type the interface under which its services are registered
 */
public record Role<T extends Plugin>(String name, Class<T> type) {}
