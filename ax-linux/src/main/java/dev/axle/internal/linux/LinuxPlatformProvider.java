package dev.axle.internal.linux;

import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.platform.DesktopHost;
import dev.axle.model.internal.platform.DesktopHosts;
import dev.axle.model.internal.platform.Diagnostic;
import dev.axle.model.internal.platform.Platform;
import dev.axle.model.internal.platform.PlatformProvider;
import dev.axle.model.internal.platform.PrivateDesktopRequest;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Provides the desktops of this machine. {@code ServiceLoader} creates it. */
public final class LinuxPlatformProvider implements PlatformProvider {
  @Override
  public Optional<DesktopHost> hostAt(URI address) {
    return address.equals(DesktopHosts.LOCAL) ? Optional.of(new LinuxHost()) : Optional.empty();
  }

  private static final class LinuxHost implements DesktopHost {
    @Override
    public Platform startPrivate(PrivateDesktopRequest request) {
      return LinuxPlatform.startPrivate(request);
    }

    @Override
    public Platform attach(Map<String, String> environment) {
      return LinuxPlatform.attach(environment);
    }

    @Override
    public KeyGrammar keyGrammar() {
      return new LinuxKeyGrammar();
    }

    @Override
    public void diagnose(Consumer<Diagnostic> results) {
      new LinuxDiagnostics(results).run();
    }
  }
}
