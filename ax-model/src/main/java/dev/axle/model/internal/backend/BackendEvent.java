package dev.axle.model.internal.backend;

import dev.axle.model.NotificationKind;

/** A notification as a back end reports it. Its detail never holds a field's text. */
public record BackendEvent(NotificationKind kind, Node sender, String detail) {}
