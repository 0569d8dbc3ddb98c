package dev.axle.internal.linux.tree.element;

import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.WaitTimeoutException.Reason;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.text.Texts;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An element of an application's tree. It is either a {@link Widget}, which the application
 * exposes, or a synthetic element, which Axle adds so that the trees of all toolkits have one
 * shape.
 *
 * <p>Its methods only read, so they may run in a batch: see {@code BatchScope}. Null means that the
 * element lacks the attribute. To change it, use {@link #actions}.
 */
public abstract class AtSpiElement {
  /** Children, and whether those off the screen are left out. */
  public record Listing(List<? extends AtSpiElement> elements, boolean partial) {
    public static final Listing NONE = of(List.of());

    public static Listing of(List<? extends AtSpiElement> elements) {
      return new Listing(elements, false);
    }
  }

  public final AppView view;

  protected AtSpiElement(AppView view) {
    this.view = view;
  }

  public abstract ElementAddress address();

  public abstract Role role();

  public abstract String title();

  public abstract @Nullable AtSpiElement parent();

  public abstract Listing listing();

  /** In device pixels on the screen. */
  public abstract @Nullable Rect frame();

  public abstract boolean isEnabled();

  public abstract boolean isShowing();

  /** Whether its object still responds. This is proof enough for one that was just listed. */
  public abstract boolean responds();

  /** Whether it still belongs to the application's tree. */
  public abstract boolean exists();

  /** The element itself if it is a widget, or else the widget that it is derived from. */
  public abstract Widget backingWidget();

  /** The ways to act on it. */
  public abstract ElementActions actions();

  /** The parent. It costs no call if this view has seen which element lists this one. */
  public @Nullable AtSpiElement container() {
    return parent();
  }

  public final List<? extends AtSpiElement> children() {
    return listing().elements();
  }

  public int childCount() {
    return children().size();
  }

  public @Nullable AtSpiElement childAt(int index) {
    return index < children().size() ? children().get(index) : null;
  }

  /** Returns those of {@code candidates} that are among its children. */
  public List<AtSpiElement> listedAmong(List<AtSpiElement> candidates) {
    return candidates.stream().filter(new HashSet<>(children())::contains).toList();
  }

  public final boolean covers(Point point) {
    Rect frame = frame();
    return frame != null && frame.contains(point);
  }

  public final boolean is(Role role) {
    return role().isA(role);
  }

  public final boolean isAny(Collection<Role> roles) {
    Role role = role();
    return roles.stream().anyMatch(role::isA);
  }

  public @Nullable Object value() {
    return null;
  }

  public boolean isFocused() {
    return false;
  }

  public boolean isFocusable() {
    return false;
  }

  public @Nullable Boolean checked() {
    return null;
  }

  public @Nullable Boolean selected() {
    return null;
  }

  public @Nullable Boolean expanded() {
    return null;
  }

  public @Nullable Grid grid() {
    return null;
  }

  /** Its text, if its role has any. */
  public @Nullable WidgetText text() {
    return null;
  }

  /** Whether it is a window that the application lists as its child. */
  public boolean isTopLevel() {
    return false;
  }

  /** Whether it is drawn in a window of its own that bypasses the window manager. */
  public boolean isPopUp() {
    return is(Role.MENU);
  }

  /** A container passes the focus on to a row, and a combo box to its field or button. */
  public final boolean hasFocusWithin() {
    return isFocused() || TreeWalk.descendant(this, 3, AtSpiElement::isFocused) != null;
  }

  /** Records that it lists these children, so that they find their parent without a call. */
  protected final Listing adopt(Listing listing) {
    for (AtSpiElement child : listing.elements()) {
      if (child instanceof Widget widget && !widget.raw.ref().isRoot()) {
        widget.setListedBy(this);
      }
    }
    return listing;
  }

  /** Waits until {@code effect} holds, or throws an error that says it did not {@code verb}. */
  public final void await(String verb, BooleanSupplier effect) {
    await(Reason.NO_EFFECT, verb, effect);
  }

  public final void await(Reason reason, String verb, BooleanSupplier effect) {
    Deadline deadline = view.effectDeadline();
    if (!view.awaitEffect(effect, deadline)) {
      if (!responds()) {
        throw new ElementGoneException("The element went away before it could " + verb + ".");
      }
      throw new WaitTimeoutException(
          reason, "%s did not %s within %s.%s".formatted(label(), verb, deadline, hindrance()));
    }
  }

  /** What can be seen to stand in its way, as a sentence; empty if nothing can. */
  private String hindrance() {
    if (!isEnabled()) {
      return " It is not enabled.";
    }
    AtSpiElement front = view.application().profile().focusedWindow(view);
    return front instanceof Widget dialog
            && Boolean.TRUE.equals(dialog.claimsModal())
            && TreeWalk.ancestor(this, above -> above.is(Role.WINDOW)) != null
            && !equals(dialog)
            && !TreeWalk.ancestors(this).contains(dialog)
        ? " The modal %s is in the way. Close that first.".formatted(dialog.label())
        : "";
  }

  public final UnsupportedException unsupported(String verb) {
    return new UnsupportedException(
        "In %s, %s cannot %s.".formatted(view.profileOf(address().ref()).name(), label(), verb));
  }

  /** Names it in a message, such as {@code button "Save"}. */
  public final String label() {
    return role() + (title().isEmpty() ? "" : " " + Texts.quoteBriefly(title()));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof AtSpiElement element && address().equals(element.address());
  }

  @Override
  public final int hashCode() {
    return address().hashCode();
  }
}
