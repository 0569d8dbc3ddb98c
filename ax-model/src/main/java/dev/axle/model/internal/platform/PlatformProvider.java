package dev.axle.model.internal.platform;

import java.net.URI;
import java.util.Optional;

/**
 * The service that a platform's module registers in {@code META-INF/services}. Every provider on
 * the class path may be created and asked, so doing that must not load native code.
 */
public interface PlatformProvider {
  /**
   * The host at an address, or empty if another provider must serve it. This machine has the
   * address {@link DesktopHosts#LOCAL}.
   */
  Optional<DesktopHost> hostAt(URI address);
}
