package dev.axle.internal.linux.tree;

import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import com.google.common.primitives.Ints;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.TextRun;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A widget's text. Ranges and indexes count UTF-16 units; "offsets" are what the toolkit counts,
 * which is code points by the specification. A toolkit extends it where it differs.
 */
public class Text {
  private static final char EMBEDDED_OBJECT = '\ufffc';
  private static final int DEEPEST_EMBEDDING = 16;
  private static final int MOST_MEASURED = 2_000;
  private static final AtSpiCall<Integer> CARET =
      AtSpiInterface.TEXT.property("CaretOffset", DbusReader::nextInt);
  private static final AtSpiCall<Integer> SELECTIONS =
      AtSpiInterface.TEXT.method("GetNSelections", DbusReader::nextInt, "");
  private static final AtSpiCall<List<Integer>> SELECTION =
      AtSpiInterface.TEXT.method("GetSelection", in -> List.of(in.nextInt(), in.nextInt()), "i", 0);

  private enum Derived {
    STRING
  }

  /** The toolkit's attributes from one offset to another. */
  protected record RawRun(Map<String, String> attributes, int start, int end) {}

  protected final Widget widget;
  protected final RemoteObject raw;

  /** A combo box's text is that of the field in it. */
  public Text(Widget owner) {
    Widget field = owner.is(Role.COMBO_BOX) ? Choices.fieldOf(owner) : null;
    this.widget = field != null ? field : owner;
    this.raw = widget.raw;
  }

  /** The whole text; a password's as bullets, and without ever asking for it. */
  public final String string() {
    return raw.derive(
        Derived.STRING,
        () -> {
          if (!raw.has(AtSpiInterface.TEXT)) {
            return widget.isAny(Values.FIELDS) ? "" : widget.name();
          }
          if (raw.isKnownBlank()) {
            return "";
          }
          return widget.is(Role.SECURE_TEXT_FIELD)
              ? "•".repeat(Math.min(count(), Short.MAX_VALUE))
              : fetch();
        });
  }

  /** The text with that of each embedded child in the place of its U+FFFC. */
  public String withEmbeddedText() {
    return embed(DEEPEST_EMBEDDING);
  }

  /** In offsets. */
  protected final int count() {
    return raw.characterCount();
  }

  protected String fetch() {
    return between(0, -1);
  }

  protected final String between(int startOffset, int endOffset) {
    return raw.ask(
        AtSpiInterface.TEXT.method("GetText", DbusReader::nextString, "ii", startOffset, endOffset),
        "");
  }

  protected int toOffset(int index) {
    return string().codePointCount(0, index);
  }

  protected int toIndex(int offset) {
    return string()
        .offsetByCodePoints(0, Ints.constrainToRange(offset, 0, toOffset(string().length())));
  }

  /** The index of one end of the selection. */
  protected int selectionIndex(int offset) {
    return toIndex(offset);
  }

  /** The largest number in a colour such as {@code 255,0,0}. */
  protected int colourDepth() {
    return 255;
  }

  /** Whether {@link #styleAt} may be asked. */
  public boolean tellsStyles() {
    return true;
  }

  protected @Nullable RawRun runAt(int offset) {
    return raw.ask(
        AtSpiInterface.TEXT.method(
            "GetAttributeRun",
            in -> new RawRun(ReplyParsers.dictionary(in), in.nextInt(), in.nextInt()),
            "ib",
            offset,
            true));
  }

  protected @Nullable Rect characterFrame(int offset) {
    return Screen.toDevice(widget, characterExtents(offset));
  }

  protected final @Nullable Rect characterExtents(int offset) {
    return raw.ask(
        AtSpiInterface.TEXT.method(
            "GetCharacterExtents", ReplyParsers::rect, "iu", offset, widget.coordinates()));
  }

  /** Negative if there is no character there. */
  protected int offsetAt(Point point) {
    return offsetAtOwn(Screen.toToolkit(widget, point));
  }

  protected final int offsetAtOwn(Point own) {
    return raw.ask(
        AtSpiInterface.TEXT.method(
            "GetOffsetAtPoint", DbusReader::nextInt, "iiu", own.x(), own.y(), widget.coordinates()),
        -1);
  }

  /** The selection, or else the caret. */
  public @Nullable TextRange selection() {
    if (!raw.has(AtSpiInterface.TEXT)) {
      return null;
    }
    raw.want(CARET);
    List<Integer> ends = raw.ask(SELECTIONS, 0) > 0 ? raw.ask(SELECTION) : null;
    int start = ends == null ? toIndex(raw.ask(CARET, 0)) : selectionIndex(Collections.min(ends));
    return new TextRange(start, ends == null ? 0 : selectionIndex(Collections.max(ends)) - start);
  }

  public void select(TextRange range) {
    if (range.end() > string().length()) {
      throw new IllegalArgumentException(
          "The range %s,%s is past the end of a text of length %s."
              .formatted(range.start(), range.length(), string().length()));
    }
    int start = toOffset(range.start());
    int end = toOffset(range.end());
    TextRange expected = new TextRange(toIndex(start), toIndex(end) - toIndex(start));
    boolean hasSelection = raw.ask(SELECTIONS, 0) > 0;
    if (start == end) {
      if (hasSelection) {
        raw.send(AtSpiInterface.TEXT.command("RemoveSelection", "i", 0));
      }
      raw.send(AtSpiInterface.TEXT.command("SetCaretOffset", "i", start));
    } else if (hasSelection) {
      raw.send(AtSpiInterface.TEXT.command("SetSelection", "iii", 0, start, end));
    } else {
      raw.send(AtSpiInterface.TEXT.command("AddSelection", "ii", start, end));
    }
    widget.await("select that range", () -> expected.equals(selection()));
  }

  /** Puts {@code text} in the place of the selection, or at the caret. */
  public void replaceSelection(String text) {
    TextRange range = Objects.requireNonNullElse(selection(), new TextRange(0, 0));
    int start = toOffset(range.start());
    int end = toOffset(range.end());
    if (!widget.acceptsText(text)) {
      Edits.typeOverSelection(widget, text, start < end);
      return;
    }
    if (start < end) {
      raw.send(AtSpiInterface.EDITABLE_TEXT.command("DeleteText", "ii", start, end));
    }
    raw.send(
        AtSpiInterface.EDITABLE_TEXT.command(
            "InsertText", "isi", start, text, insertionLength(text)));
  }

  protected int insertionLength(String text) {
    return Utf8.encodedLength(text);
  }

  public @Nullable Rect bounds(TextRange range) {
    if (!raw.has(AtSpiInterface.TEXT) || range.end() > string().length()) {
      return null;
    }
    int start = toOffset(range.start());
    int end = Math.max(start + 1, toOffset(range.end()));
    // GetRangeExtents is missing from GTK 4, and takes in one more character in Qt.
    int stride = 1 + (end - start) / MOST_MEASURED;
    List<Integer> offsets =
        IntStream.range(start, end)
            .filter(o -> (o - start) % stride == 0 || o == end - 1)
            .boxed()
            .toList();
    Rect bounds = Screen.union(widget.view.collect(offsets, this::characterFrame));
    return bounds == null || range.length() > 0
        ? bounds
        : new Rect(bounds.x(), bounds.y(), 0, bounds.height());
  }

  /** The index of the character at a point on the screen, or null. */
  public @Nullable Integer indexAt(Point point) {
    Rect frame = widget.frame();
    int offset =
        raw.has(AtSpiInterface.TEXT) && frame != null && frame.contains(point)
            ? offsetAt(point)
            : -1;
    if (offset < 0) {
      return null;
    }
    // Some toolkits give the nearest caret position, which may be after the character.
    Rect before = offset > 0 ? characterFrame(offset - 1) : null;
    return toIndex(before != null && before.contains(point) ? offset - 1 : offset);
  }

  /** The stretch of one style around an index, as far as the toolkit tells it. */
  public TextRun styleAt(int index) {
    RawRun run = raw.has(AtSpiInterface.TEXT) ? runAt(toOffset(index)) : null;
    if (run == null) {
      return new TextRun(new TextRange(0, string().length()), string(), Map.of());
    }
    int start = Math.min(index, toIndex(run.start()));
    int end = Math.max(string().offsetByCodePoints(index, 1), toIndex(run.end()));
    return new TextRun(
        new TextRange(start, end - start),
        string().substring(start, end),
        TextStyles.of(run.attributes(), colourDepth()));
  }

  private String embed(int depth) {
    String text = string();
    if (text.indexOf(EMBEDDED_OBJECT) < 0 || !raw.has(AtSpiInterface.HYPERTEXT)) {
      return text;
    }
    List<String> pieces = Splitter.on(EMBEDDED_OBJECT).splitToList(text);
    List<Integer> links = OnScreen.upTo(depth == 0 ? 0 : pieces.size() - 1);
    List<String> embedded = widget.view.each(links, link -> embeddedText(link, depth - 1));
    StringBuilder whole = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      whole.append(pieces.get(i)).append(i < embedded.size() ? embedded.get(i) : "");
    }
    return whole.toString();
  }

  private String embeddedText(int linkIndex, int depth) {
    ObjectRef link =
        raw.ask(AtSpiInterface.HYPERTEXT.method("GetLink", ReplyParsers::ref, "i", linkIndex));
    Widget child =
        link == null
            ? null
            : widget.view.widgetOrNull(
                raw.scope()
                    .remote(link)
                    .ask(AtSpiInterface.HYPERLINK.method("GetObject", ReplyParsers::ref, "i", 0)));
    if (child == null || !child.raw.has(AtSpiInterface.TEXT) || child.isAny(Values.FIELDS)) {
      return "";
    }
    return Objects.requireNonNullElseGet(child.text(), child::wording).embed(depth);
  }
}
