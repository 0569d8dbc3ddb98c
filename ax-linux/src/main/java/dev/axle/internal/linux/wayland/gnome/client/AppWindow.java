package dev.axle.internal.linux.wayland.gnome.client;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.model.Size;
import java.util.Set;

/**
 * A top-level window as its application describes it.
 *
 * @param size in logical pixels
 * @param shadow the part of that size that is shadow, where the application's tree shows it
 * @param isStale whether the application has stopped answering since it said this
 */
public record AppWindow(
    ObjectRef ref,
    long pid,
    Toolkit toolkit,
    AtSpiRole role,
    String title,
    Size size,
    Margins shadow,
    boolean isShowing,
    boolean isActive,
    boolean isModal,
    boolean isStale) {
  private static final Set<AtSpiRole> POP_UP_ROLES =
      Set.of(AtSpiRole.WINDOW, AtSpiRole.MENU, AtSpiRole.POPUP_MENU, AtSpiRole.TOOL_TIP);
  private static final Set<AtSpiRole> DIALOG_ROLES =
      Set.of(AtSpiRole.DIALOG, AtSpiRole.ALERT, AtSpiRole.FILE_CHOOSER);

  /** Toolkits differ in what a window's size includes. */
  public enum Toolkit {
    /** The visible window, without its shadow. */
    GTK_4,
    /** The content, without the decoration that Qt draws. */
    QT,
    /** The whole buffer. */
    OTHER
  }

  public boolean isPopUp() {
    return POP_UP_ROLES.contains(role);
  }

  public boolean isDialog() {
    return isModal || DIALOG_ROLES.contains(role);
  }

  public AppWindow asModal() {
    return new AppWindow(
        ref, pid, toolkit, role, title, size, shadow, isShowing, isActive, true, isStale);
  }

  public AppWindow asStale() {
    return new AppWindow(
        ref, pid, toolkit, role, title, size, shadow, isShowing, isActive, isModal, true);
  }
}
