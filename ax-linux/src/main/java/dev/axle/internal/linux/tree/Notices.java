package dev.axle.internal.linux.tree;

import dev.axle.model.NotificationKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the notifications that one event stands for. */
public final class Notices {
  /** A notification whose sender is still a part. */
  public record Notice(NotificationKind kind, Part sender, String detail) {}

  private final Set<NotificationKind> wanted;
  private final List<Notice> notices = new ArrayList<>();

  public Notices(Set<NotificationKind> wanted) {
    this.wanted = wanted;
  }

  /** Ask this before reading anything that only one kind needs. */
  public boolean wants(NotificationKind kind) {
    return wanted.contains(kind);
  }

  public void add(NotificationKind kind, @Nullable Part sender) {
    add(kind, sender, "");
  }

  public void add(NotificationKind kind, @Nullable Part sender, String detail) {
    if (sender != null && wants(kind)) {
      notices.add(
          new Notice(kind, sender instanceof Widget widget ? widget.element() : sender, detail));
    }
  }

  public List<Notice> list() {
    return notices;
  }
}
