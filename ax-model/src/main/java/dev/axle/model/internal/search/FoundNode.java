package dev.axle.model.internal.search;

import dev.axle.model.Role;
import dev.axle.model.internal.backend.Node;
import dev.axle.model.internal.text.Texts;

/** A node with the role and title that it had when it was read. */
public record FoundNode(Node node, Role role, String title) {
  /** Such as {@code button "Save"}. */
  public static String label(Role role, String title) {
    return role + (title.isEmpty() ? "" : " " + Texts.quoteBriefly(title));
  }

  @Override
  public String toString() {
    return label(role, title);
  }
}
