package dev.axle.model.internal.backend;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to launch.
 *
 * @param command a program or a desktop entry's id, then its arguments; no shell reads them
 * @param environment variables to add to the desktop's
 * @param treeOptional whether the program may have no window or no tree
 */
public record LaunchRequest(
    List<String> command,
    Map<String, String> environment,
    @Nullable Path directory,
    Duration timeout,
    boolean treeOptional) {}
