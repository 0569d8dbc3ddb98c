package dev.axle.internal.linux.tree.element;

import dev.axle.model.NotificationKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the notifications that one event stands for. */
public final class NotificationCollector {
  /** A notification whose sender has not been turned into a node yet. */
  public record Pending(NotificationKind kind, AtSpiElement sender, String detail) {}

  private final Set<NotificationKind> wanted;
  private final List<Pending> pending = new ArrayList<>();

  public NotificationCollector(Set<NotificationKind> wanted) {
    this.wanted = wanted;
  }

  /** Ask this before reading anything that only one kind needs. */
  public boolean wants(NotificationKind kind) {
    return wanted.contains(kind);
  }

  public void add(NotificationKind kind, @Nullable AtSpiElement sender) {
    add(kind, sender, "");
  }

  public void add(NotificationKind kind, @Nullable AtSpiElement sender, String detail) {
    if (sender != null && wants(kind)) {
      pending.add(
          new Pending(kind, sender instanceof Widget widget ? widget.canonical() : sender, detail));
    }
  }

  public List<Pending> list() {
    return pending;
  }
}
