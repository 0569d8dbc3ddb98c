package dev.axle.suite.wayland;

import dev.axle.model.SessionType;
import org.testng.annotations.Test;

/** Input through libei under GNOME Shell. */
@Test(groups = "wayland")
public class GnomeInputTest extends LibeiInputCases {
  public GnomeInputTest() {
    super(SessionType.GNOME);
  }
}
