package dev.axle.suite.contract;

import static dev.axle.suite.apps.SampleToolkit.QT6;
import static dev.axle.suite.contract.Gap.unsupported;

import dev.axle.model.SessionType;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.SuiteDesktops;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The gaps that a compositor adds to those on X11. */
final class CompositorGaps {
  private static final Gap QT_MODALITY =
      unsupported("modal", "Qt tells only the compositor, which does not pass it on.", QT6);

  private static final Gap GNOME_MOVES =
      unsupported(
          "moved window, window_moved, window_resized",
          "These checks move or resize a window, and GNOME Shell has no exact way to.",
          SampleToolkit.values());

  private static final Map<SessionType, List<Gap>> ALL =
      Map.of(
          SessionType.SWAY,
          List.of(QT_MODALITY),
          SessionType.GNOME,
          List.of(QT_MODALITY, GNOME_MOVES));

  private CompositorGaps() {}

  /** Whether the check must fail because it moves or resizes a window. */
  static boolean isRefusedMove(SampleToolkit toolkit, String feature) {
    return of(toolkit, feature).filter(GNOME_MOVES::equals).isPresent();
  }

  /** The gap in the session that the suite runs in. */
  static Optional<Gap> of(SampleToolkit toolkit, String feature) {
    return ALL.getOrDefault(SuiteDesktops.session(), List.of()).stream()
        .filter(gap -> gap.toolkits().contains(toolkit) && gap.features().contains(feature))
        .findFirst();
  }
}
