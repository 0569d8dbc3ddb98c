package dev.axle.model;

import dev.axle.model.internal.text.Texts;

/**
 * Something that an application told.
 *
 * @param detail what the kind's description says it is; otherwise empty
 */
public record Notification(NotificationKind kind, Element sender, String detail) {
  @Override
  public String toString() {
    return kind + (detail.isEmpty() ? "" : " " + Texts.quoteBriefly(detail)) + " from " + sender;
  }
}
