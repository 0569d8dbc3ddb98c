package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.protocol.RemoteObject;
import java.util.function.BiFunction;

/**
 * A toolkit: its name for people, and its subclass of {@link Widget}, which overrides whatever the
 * toolkit does its own way.
 */
public record Toolkit(String name, BiFunction<View, RemoteObject, Widget> widgets) {}
