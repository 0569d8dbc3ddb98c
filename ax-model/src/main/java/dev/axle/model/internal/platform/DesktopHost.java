package dev.axle.model.internal.platform;

import dev.axle.model.internal.input.KeyGrammar;
import java.util.Map;
import java.util.function.Consumer;

/** A machine that has desktops. {@link DesktopHosts} finds one by its address. */
public interface DesktopHost {
  /** Starts a desktop that nobody sees. Closing the result ends every process on it. */
  Platform startPrivate(PrivateDesktopRequest request);

  /**
   * The running desktop that programs with that environment would use. Throws {@code
   * NoDesktopException} if the environment names none.
   */
  Platform attach(Map<String, String> environment);

  /** The grammar of the key strings that its desktops take. */
  KeyGrammar keyGrammar();

  /**
   * Checks what automation needs on the host's current desktop, and reports each result as soon as
   * it is known. It also works when there is no desktop to attach to.
   */
  void diagnose(Consumer<Diagnostic> results);
}
