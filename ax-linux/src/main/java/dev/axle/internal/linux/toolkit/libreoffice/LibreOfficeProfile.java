package dev.axle.internal.linux.toolkit.libreoffice;

import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.gtk.Gtk3Profile;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;

/**
 * The profile of LibreOffice, which draws its documents inside the windows of its GTK 3 plug-in.
 */
public final class LibreOfficeProfile extends Gtk3Profile {
  public LibreOfficeProfile() {
    super("LibreOffice");
  }

  @Override
  public Widget newWidget(AppView view, RemoteObject raw) {
    return new LibreOfficeWidget(view, raw);
  }
}
