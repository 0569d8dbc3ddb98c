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
 */
public record LaunchRequest(
    List<String> command,
    Map<String, String> environment,
    @Nullable Path directory,
    Duration timeout) {}
