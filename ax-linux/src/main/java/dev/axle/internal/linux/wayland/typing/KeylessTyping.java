package dev.axle.internal.linux.wayland.typing;

import dev.axle.internal.linux.wayland.typing.KeyStringPart.Kind;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.input.KeyboardDriver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Enters one string that has characters with no key. No message quotes one, since the string may be
 * a password. Closing puts the clipboard back.
 */
final class KeylessTyping implements AutoCloseable {
  static final String CURE = "Add a keyboard layout that has the character.";

  /** A field may refuse or change what was typed, and then never shows it. */
  private static final Duration TIME_TO_SHOW_KEYS = Duration.ofMillis(300);

  /** How one string is to be entered. */
  record Options(Duration pace, Duration timeout, boolean isConcealed) {}

  private final KeyboardDriver keys;
  private final ClipboardPaster paster;
  private final Supplier<Optional<Element>> focus;
  private final Options options;
  private @Nullable FocusedField field;
  private String justTyped = "";
  private boolean hasBegun;

  KeylessTyping(
      KeyboardDriver keys,
      ClipboardPaster paster,
      Supplier<Optional<Element>> focus,
      Options options) {
    this.keys = keys;
    this.paster = paster;
    this.focus = focus;
    this.options = options;
  }

  void type(List<KeyStringPart> parts) {
    refuseEarly(parts);
    for (KeyStringPart part : parts) {
      switch (part.kind()) {
        case TEXT -> typeText(part.text());
        case COMMAND -> typeCommand(part.text());
        case KEYLESS -> typeKeyless(part.text());
      }
    }
  }

  @Override
  public void close() {
    paster.restore();
  }

  /**
   * Where a character goes is known beforehand only up to the first key that may move the focus.
   */
  private void refuseEarly(List<KeyStringPart> parts) {
    boolean mayHaveMoved = false;
    for (KeyStringPart part : parts) {
      mayHaveMoved |= part.kind() == Kind.COMMAND;
      if (part.kind() == Kind.KEYLESS && !mayHaveMoved) {
        withinTimeout(deadline -> checkWayInto(field(), part.text()));
        return;
      }
      if (part.kind() == Kind.KEYLESS && options.isConcealed()) {
        // The next field is of the same toolkit.
        withinTimeout(deadline -> focusedField().ifPresent(now -> checkWayInto(now, part.text())));
        return;
      }
    }
  }

  private void typeText(String text) {
    keepPace();
    keys.typeLiteral(text, options.pace());
    justTyped = text;
  }

  private void typeCommand(String command) {
    paster.restore();
    keepPace();
    keys.type(command, options.pace());
    justTyped = "";
    field = null;
  }

  private void typeKeyless(String text) {
    List<String> steps =
        options.pace().isZero()
            ? List.of(text)
            : text.codePoints().mapToObj(Character::toString).toList();
    for (String step : steps) {
      withinTimeout(deadline -> enter(step, deadline));
    }
  }

  private void enter(String text, Deadline deadline) {
    FocusedField target = field();
    // An input method or a browser may still hold the last keys, which must come first.
    if (!justTyped.isEmpty() && !target.hidesText()) {
      var unused =
          target.await(
              VerbDeadline.atMost(TIME_TO_SHOW_KEYS),
              now -> now.beforeSelection().endsWith(justTyped));
    }
    justTyped = "";
    checkWayInto(target, text);
    Deadline paced = deadline.plus(options.pace());
    keepPace();
    if (target.takesInsertion(text)
        && (target.insertsAsIfTyped() || isSecret(target) || !paster.costsNothing(paced))) {
      FieldInsertion.insert(target, text, keys, paced);
    } else {
      paster.paste(target, text, paced);
    }
  }

  private void checkWayInto(FocusedField target, String text) {
    if (!target.takesInsertion(text) && isSecret(target)) {
      throw secretRefusal();
    }
  }

  private boolean isSecret(FocusedField target) {
    return options.isConcealed() || target.hidesText();
  }

  private FocusedField field() {
    FocusedField known = field;
    if (known == null
        || !known.element().exists()
        || !known.element().getOptional(Attribute.FOCUSED).orElse(false)) {
      known =
          focusedField()
              .orElseThrow(
                  () ->
                      refusal(
                          "Axle can enter one only into an editable text field, and the accessibility tree shows none with the focus. A terminal is no such field."));
      field = known;
    }
    return known;
  }

  private Optional<FocusedField> focusedField() {
    return focus.get().flatMap(FocusedField::around);
  }

  private UnsupportedException secretRefusal() {
    return refusal(
        "This field could take it only through the clipboard, where Axle never puts a password or concealed text.");
  }

  private UnsupportedException refusal(String reason) {
    return new UnsupportedException(
        "The keyboard layout lacks a character of the text. %s %s %s"
            .formatted(
                reason, CURE, hasBegun ? "The keys before it were typed." : "Nothing was typed."));
  }

  /** The keyboard's timeout holds for each character, however long a locator's verb has run. */
  private void withinTimeout(Consumer<Deadline> work) {
    Deadline deadline = Deadline.after(options.timeout());
    var unused =
        VerbDeadline.run(
            deadline.plus(options.pace()),
            () -> {
              work.accept(deadline);
              return true;
            });
  }

  private void keepPace() {
    try {
      if (hasBegun) {
        TimeUnit.NANOSECONDS.sleep(options.pace().toNanos());
      }
      hasBegun = true;
    } catch (InterruptedException interrupt) {
      throw Failures.interrupted("typing");
    }
  }
}
