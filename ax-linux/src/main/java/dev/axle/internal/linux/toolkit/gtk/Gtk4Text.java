package dev.axle.internal.linux.toolkit.gtk;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.ScreenCoordinates;
import dev.axle.internal.linux.tree.text.StandardText;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where GTK 4's text differs from the specification. */
final class Gtk4Text extends StandardText {
  private static final int ASKED_AT_ONCE = 128;

  /** A plain run is measured by a call for each character, so a longer one is given in parts. */
  private static final int LONGEST_PLAIN_RUN = 4_096;

  /** The signs among which GTK chooses a mask. */
  private static final CharMatcher BULLETS = CharMatcher.anyOf("●•✱✺");

  private static final int SHORTEST_MASK = 4;
  private static final int LINE = 3;
  private static final AtSpiCall<String> FIRST_LINE =
      AtSpiInterface.TEXT.method("GetStringAtOffset", DbusReader::nextString, "iu", 0, LINE);

  /** Enough to tell a text from a mask, even if it starts with the mask's sign. */
  private static final AtSpiCall<String> FIRST_CHARACTERS =
      AtSpiInterface.TEXT.method("GetText", DbusReader::nextString, "ii", 0, 4);

  private final ToolkitVersion version;

  Gtk4Text(Widget owner, ToolkitVersion version) {
    super(owner);
    this.version = version;
  }

  /**
   * Whether an entry draws a mask in place of its text. Only a GtkPasswordEntry has the role for
   * that, but a line is read from what is drawn. An empty entry gives no sign.
   */
  static boolean isMasked(Widget field) {
    RemoteObject entry = field.raw;
    if (!entry.has(AtSpiInterface.EDITABLE_TEXT) || entry.characterCount() == 0) {
      return false;
    }
    String drawn = entry.ask(FIRST_LINE);
    return drawn != null
        && drawn.codePoints().distinct().count() == 1
        && (BULLETS.matchesAllOf(drawn)
            || !drawn.startsWith(entry.ask(FIRST_CHARACTERS, ""))
            || isMaskOfBareText(field, drawn));
  }

  /** A bare GtkText gives the mask as its text too. A sign or two may well be its real text. */
  private static boolean isMaskOfBareText(Widget field, String drawn) {
    return drawn.length() >= SHORTEST_MASK
        && !Character.isLetterOrDigit(drawn.codePointAt(0))
        && field.hasAction("misc.toggle-direction");
  }

  @Override
  protected String fetch() {
    // An entry takes the end -1 for 0.
    return between(0, Integer.MAX_VALUE);
  }

  @Override
  protected int colourDepth() {
    // Colours have 16 bits to a channel.
    return 65_535;
  }

  @Override
  public boolean reportsStyles() {
    // Asking a text view crashes the application, so this cannot be probed for.
    return !widget.is(Role.TEXT_AREA) || version.isAtLeast(4, 14);
  }

  @Override
  public TextRun styleAt(int index) {
    TextRun run = super.styleAt(index);
    int offset = toOffset(index);
    if (!widget.is(Role.TEXT_AREA) || isTagged(offset)) {
      return run;
    }
    // Where a text view has no tag, it takes the whole text for the run.
    int start = toIndex(offset - untagged(offset, -1));
    int end = toIndex(offset + 1 + untagged(offset, 1));
    return new TextRun(
        new TextRange(start, end - start), string().substring(start, end), run.style());
  }

  /** How many characters next to that one, in one direction, have no tag. */
  private int untagged(int offset, int direction) {
    int most = Math.min(LONGEST_PLAIN_RUN, direction < 0 ? offset : count() - offset - 1);
    for (int done = 0; done < most; done += ASKED_AT_ONCE) {
      List<Integer> steps =
          IntStream.range(done, Math.min(most, done + ASKED_AT_ONCE)).boxed().toList();
      List<Integer> tagged =
          widget.view.filter(steps, step -> isTagged(offset + direction * (step + 1)));
      if (!tagged.isEmpty()) {
        return tagged.get(0);
      }
    }
    return most;
  }

  private boolean isTagged(int offset) {
    return raw.ask(
        AtSpiInterface.TEXT.method(
            "GetAttributeRun", in -> !ReplyParsers.dictionary(in).isEmpty(), "ib", offset, false),
        false);
  }

  @Override
  public void select(TextRange range) {
    if (refusesSelection() && range.end() <= string().length()) {
      selectByKeys(range);
      return;
    }
    // A text view's SetSelection only moves the caret, so start from no selection.
    if (range.length() > 0 && range.end() <= string().length()) {
      super.select(new TextRange(range.start(), 0));
    }
    super.select(range);
  }

  /** Since 4.14 only entries take a caret or a selection. The others answer "not supported". */
  private boolean refusesSelection() {
    return version.isAtLeast(4, 14)
        && (widget.is(Role.TEXT_AREA)
            || !raw.has(AtSpiInterface.EDITABLE_TEXT)
            // A bare GtkText, as in an entry row, is no entry.
            || widget.hasAction("misc.toggle-direction")
            || (raw.role() == AtSpiRole.TEXT && !widget.hasAction("activate")));
  }

  private void selectByKeys(TextRange range) {
    int start = toIndex(toOffset(range.start()));
    TextRange whole = new TextRange(start, toIndex(toOffset(range.end())) - start);
    if (whole.equals(selection())) {
      return;
    }
    if (!widget.isFocusable()) {
      throw widget.unsupported("have its text selected: that takes keys, and it takes no focus");
    }
    RealInput.keys(widget, new CaretKeys(string(), widget.is(Role.TEXT_AREA)).select(whole));
    widget.await("select that range", () -> whole.equals(selection()));
  }

  @Override
  protected @Nullable Rect characterFrame(int offset) {
    Rect own =
        widget.is(Role.TEXT_AREA) && version.isAtLeast(4, 16)
            ? extentsInTextView(offset)
            : characterExtents(offset);
    Point shift = Gtk4Geometry.shift(widget, version);
    return own == null
        ? null
        : ScreenCoordinates.toDevice(
            widget, new Rect(own.x() + shift.x(), own.y() + shift.y(), own.width(), own.height()));
  }

  /**
   * A text view takes in the character after a range, and gives nothing for a line's end. That of
   * 4.22 refuses an empty range, and measures as the specification says.
   */
  private @Nullable Rect extentsInTextView(int offset) {
    Rect own = emptyRangeExtents(offset);
    if (own == null) {
      return characterExtents(offset);
    }
    if (!own.isEmpty()) {
      return own;
    }
    Rect before = offset == 0 ? null : emptyRangeExtents(offset - 1);
    if (before != null && !before.isEmpty()) {
      return new Rect(before.x() + before.width(), before.y(), 0, before.height());
    }
    // Other widgets with this role, such as terminals, measure as the specification says.
    return offset < count() && !between(offset, offset + 1).equals("\n")
        ? characterExtents(offset)
        : null;
  }

  private @Nullable Rect emptyRangeExtents(int offset) {
    return raw.ask(
        AtSpiInterface.TEXT.method(
            "GetRangeExtents", ReplyParsers::rect, "iiu", offset, offset, RemoteObject.WINDOW));
  }

  @Override
  protected int offsetAt(Point point) {
    if (version.isAtLeast(4, 16)) {
      Point shift = Gtk4Geometry.shift(widget, version);
      return offsetAtOwn(ScreenCoordinates.toToolkit(widget, point).plus(-shift.x(), -shift.y()));
    }
    // GetOffsetAtPoint is never answered, so find the line by halving, and look along it.
    int low = 0;
    for (int high = count(); low < high; ) {
      int middle = (low + high) >>> 1;
      Rect frame = characterFrame(middle);
      if (frame != null && frame.y() + frame.height() <= point.y()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    List<Integer> near = IntStream.range(low, Math.min(count(), low + 500)).boxed().toList();
    return Iterables.getFirst(widget.view.filter(near, offset -> covers(offset, point)), -1);
  }

  private boolean covers(int offset, Point point) {
    Rect frame = characterFrame(offset);
    return frame != null && frame.contains(point);
  }
}
