package dev.axle.internal.linux.tree;

import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.text.Texts;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An element: a {@link Widget} that the application exposes, or one that is made up so that all
 * toolkits have one shape.
 *
 * <p>Methods that return something only read, and may run in a batch: see {@link Scope}. Null means
 * that the element lacks the attribute. The verbs act, and return once they have had their effect.
 */
public abstract class Part {
  /** Children, and whether those off the screen are left out. */
  public record Listing(List<? extends Part> parts, boolean partial) {
    public static final Listing NONE = of(List.of());

    public static Listing of(List<? extends Part> parts) {
      return new Listing(parts, false);
    }
  }

  public final View view;

  Part(View view) {
    this.view = view;
  }

  public abstract Address address();

  public abstract Role role();

  public abstract String title();

  public abstract @Nullable Part parent();

  public abstract Listing listing();

  /** In device pixels on the screen. */
  public abstract @Nullable Rect frame();

  public abstract boolean isEnabled();

  public abstract boolean isShowing();

  /** Whether its object still answers. Enough for one that has just been listed. */
  public abstract boolean answers();

  /** Whether it still belongs to the application's tree. */
  public abstract boolean exists();

  /** The parent, without a question if this view has seen which element lists it. */
  public @Nullable Part container() {
    return parent();
  }

  public final List<? extends Part> children() {
    return listing().parts();
  }

  public int childCount() {
    return children().size();
  }

  public @Nullable Part childAt(int index) {
    return index < children().size() ? children().get(index) : null;
  }

  /** Those of {@code claimants} that are among its children. */
  public List<Part> listedAmong(List<Part> claimants) {
    return claimants.stream().filter(new HashSet<>(children())::contains).toList();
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

  /** Any attribute, with a Part wherever its type says Element. */
  public @Nullable Object read(Attribute<?> attribute) {
    return Attributes.read(this, attribute);
  }

  /** The actions that it offers, and how each is done. */
  public Map<Action, Runnable> actions() {
    return Operations.actions(this);
  }

  /** The attributes that can be set, and how each is. */
  public Map<Attribute<?>, Consumer<Object>> writers() {
    return Operations.writers(this);
  }

  public void press() {
    RealInput.click(this);
  }

  public void showMenu() {
    RealInput.rightClick(this);
  }

  /** Selects it in its list, table or tab group, or chooses it in its menu. */
  public void pick() {
    Choices.pick(this);
  }

  /** Asks for it alone to be selected, by accessibility. Returns false if there is no such road. */
  public boolean requestSelection(boolean selected) {
    return false;
  }

  public void focus() {
    throw unsupported("take the focus");
  }

  public void confirm() {
    RealInput.keys(this, "\\RETURN");
  }

  public void setChecked(boolean checked) {
    if (!Objects.equals(checked(), checked)) {
      if (!checked && (is(Role.RADIO_BUTTON) || is(Role.RADIO_MENU_ITEM))) {
        throw unsupported("be unchecked; check another of its group");
      }
      press();
      await("become " + (checked ? "checked" : "unchecked"), () -> hasChecked(checked));
    }
  }

  public void setExpanded(boolean expanded) {
    throw unsupported(expanded ? "expand" : "collapse");
  }

  public void scrollIntoView() {
    Scrolling.reveal(this);
  }

  /** Waits until {@code effect} holds, or throws an error that says it did not {@code verb}. */
  public final void await(String verb, BooleanSupplier effect) {
    Deadline deadline = view.patience();
    if (!view.happens(effect, deadline)) {
      if (!answers()) {
        throw new ElementGoneException("The element went away before it could " + verb + ".");
      }
      throw new WaitTimeoutException(
          "%s did not %s within %s. The application refuses, or a modal dialog is in the way."
              .formatted(label(), verb, deadline));
    }
  }

  public final UnsupportedException unsupported(String verb) {
    return new UnsupportedException(
        "In %s, %s cannot %s.".formatted(view.application().toolkit().name(), label(), verb));
  }

  /** Such as {@code button "Save"}. */
  public final String label() {
    return role() + (title().isEmpty() ? "" : " " + Texts.quoteBriefly(title()));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Part part && address().equals(part.address());
  }

  @Override
  public final int hashCode() {
    return address().hashCode();
  }

  /** A menu item may go with its menu as it is chosen. */
  private boolean hasChecked(boolean checked) {
    return Objects.equals(checked(), checked) || (is(Role.MENU_ITEM) && !answers());
  }
}
