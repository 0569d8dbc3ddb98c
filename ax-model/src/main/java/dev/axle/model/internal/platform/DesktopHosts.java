package dev.axle.model.internal.platform;

import dev.axle.model.NoDesktopException;
import java.net.URI;
import java.util.ServiceLoader;

/** Finds a {@link DesktopHost} by asking each {@link PlatformProvider} on the class path. */
public final class DesktopHosts {
  /** The address of the machine that this JVM runs on. */
  public static final URI LOCAL = URI.create("local:/");

  private DesktopHosts() {}

  /** The machine that this JVM runs on. */
  public static DesktopHost local() {
    return at(LOCAL);
  }

  /** The host at that address. Throws {@link NoDesktopException} if no provider serves it. */
  public static DesktopHost at(URI address) {
    // The thread's context loader may belong to a script or a test runner, and may not see Axle.
    ClassLoader loader = PlatformProvider.class.getClassLoader();
    return ServiceLoader.load(PlatformProvider.class, loader).stream()
        .flatMap(provider -> provider.get().hostAt(address).stream())
        .findFirst()
        .orElseThrow(() -> noProvider(address));
  }

  // The message quotes only the scheme, since the rest of an address may hold a token.
  private static NoDesktopException noProvider(URI address) {
    return new NoDesktopException(
        "No platform on the class path provides "
            + address.getScheme()
            + " desktops. Put the platform's module beside ax-model: for Linux it is"
            + " dev.axle:ax-linux. If you merge jars, merge their META-INF/services files too.");
  }
}
