package dev.axle.internal.linux.wayland.typing;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import dev.axle.internal.linux.wayland.clipboard.ClipboardContent;
import dev.axle.internal.linux.wayland.clipboard.ClipboardOffer;
import dev.axle.internal.linux.wayland.clipboard.WaylandClipboard;
import dev.axle.internal.linux.wayland.typing.FocusedField.Shown;
import dev.axle.model.AxleException;
import dev.axle.model.InterruptedCallException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.input.KeyboardDriver;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Enters text by pasting it, and puts back what the clipboard held. One thread at a time may use
 * it, and any may close it.
 */
final class ClipboardPaster implements AutoCloseable {
  private static final Duration TIME_TO_RESTORE = Duration.ofSeconds(5);
  private static final String PASTE = "\\CONTROL+v";
  private static final String PASTE_WITHOUT_LETTERS = "\\SHIFT+INSERT";

  private final Map<String, String> environment;
  private final KeyboardDriver keys;
  private volatile @Nullable WaylandClipboard clipboard;
  private volatile boolean closed;
  private @Nullable ClipboardContent saved;
  private @Nullable ClipboardOffer offer;

  ClipboardPaster(Map<String, String> environment, KeyboardDriver keys) {
    this.environment = environment;
    this.keys = keys;
  }

  /** Whether the clipboard can be used with no dialog, and a paste would replace nothing on it. */
  boolean costsNothing(Deadline deadline) {
    try {
      return isBorrowed()
          || (!WaylandClipboard.mayAsk(environment) && clipboard().isEmpty(deadline));
    } catch (UnsupportedException notShared) {
      return false;
    }
  }

  /**
   * Returns when the field shows the text. The caller must then {@link #restore}, also on failure.
   */
  void paste(FocusedField field, String text, Deadline deadline) {
    if (!isBorrowed()) {
      saved = save(deadline);
    }
    Shown before = field.shown();
    int copies = count(text, before.beforeSelection()) + count(text, before.afterSelection());
    offer = null;
    ClipboardOffer made = clipboard().write(ClipboardContent.passingText(text), deadline);
    offer = made;
    keys.type(
        keys.untypable(PASTE, false).isEmpty() ? PASTE : PASTE_WITHOUT_LETTERS, Duration.ZERO);
    // A clipboard manager asks too, so only the field proves that the application has the text.
    // A browser may tell of a selection so late that all of its text is replaced unannounced.
    boolean arrived =
        field.await(
            deadline,
            now ->
                made.requests() > 0
                    && !now.equals(before)
                    && (count(text, now.text()) > copies || now.text().equals(text)));
    if (!arrived) {
      throw new WaitTimeoutException(
          "The keyboard layout lacks a character, so Axle pasted it, but %s did not show it in the accessibility tree within %s. The field may have it all the same. Add a keyboard layout that has the character."
              .formatted(field.label(), deadline));
    }
  }

  /** Puts back what the clipboard held, unless somebody has copied something newer. */
  void restore() {
    ClipboardContent content = saved;
    boolean isOurs = isBorrowed();
    saved = null;
    offer = null;
    if (content == null || !isOurs) {
      return;
    }
    boolean interrupted = Thread.interrupted();
    try {
      var unused = clipboard().write(content, Deadline.after(TIME_TO_RESTORE));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    closed = true;
    WaylandClipboard open = clipboard;
    if (open != null) {
      open.close();
    }
  }

  /** With no offer, a write has failed, perhaps after it took effect. */
  private boolean isBorrowed() {
    return saved != null && (offer == null || !offer.isReplaced());
  }

  private ClipboardContent save(Deadline deadline) {
    saved = null;
    try {
      return clipboard().read(deadline);
    } catch (InterruptedCallException | NoDesktopException notAboutTheClipboard) {
      throw notAboutTheClipboard;
    } catch (AxleException failure) {
      throw new UnsupportedException(
          "The keyboard layout lacks a character, and Axle will not paste it, since it cannot save what the clipboard holds. "
              + failure.getMessage()
              + " Or add a keyboard layout that has the character.");
    }
  }

  private WaylandClipboard clipboard() {
    WaylandClipboard open = clipboard;
    if (open == null) {
      open = WaylandClipboard.open(environment);
      clipboard = open;
    }
    if (closed) {
      open.close();
    }
    checkState(!closed, "The keyboard is closed.");
    return open;
  }

  private static int count(String part, String whole) {
    return Splitter.on(part).splitToList(whole).size() - 1;
  }
}
