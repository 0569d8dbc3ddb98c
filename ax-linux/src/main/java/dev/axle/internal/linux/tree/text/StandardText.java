package dev.axle.internal.linux.tree.text;

import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import com.google.common.primitives.Ints;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.input.FieldTyping;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.protocol.ReplyParsers;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.content.RoleSets;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.Rects;
import dev.axle.internal.linux.tree.geometry.ScreenCoordinates;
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
 * A widget's text as AT-SPI's Text interface gives it. A toolkit extends this class where it
 * differs.
 *
 * <p>Ranges and indexes count UTF-16 units. Offsets are what the toolkit counts, which is code
 * points by the specification.
 */
public class StandardText implements WidgetText {
  private static final char EMBEDDED_OBJECT = '\ufffc';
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
  public StandardText(Widget owner) {
    this.widget = ChoiceLists.textHolder(owner);
    this.raw = widget.raw;
  }

  /** The whole text; a password's as bullets, and without ever asking for it. */
  @Override
  public final String string() {
    return raw.derive(
        Derived.STRING,
        () -> {
          if (!raw.has(AtSpiInterface.TEXT)) {
            return widget.isAny(RoleSets.FIELDS) ? "" : widget.name();
          }
          if (raw.isKnownBlank()) {
            return "";
          }
          return widget.is(Role.SECURE_TEXT_FIELD)
              ? "•".repeat(Math.min(count(), Short.MAX_VALUE))
              : fetch();
        });
  }

  @Override
  public String withEmbeddedText(int depth) {
    String text = string();
    if (text.indexOf(EMBEDDED_OBJECT) < 0 || !raw.has(AtSpiInterface.HYPERTEXT)) {
      return text;
    }
    List<String> pieces = Splitter.on(EMBEDDED_OBJECT).splitToList(text);
    List<Integer> links = Grid.indexes(depth == 0 ? 0 : pieces.size() - 1);
    List<String> embedded = widget.view.each(links, link -> embeddedText(link, depth - 1));
    StringBuilder whole = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      whole.append(pieces.get(i)).append(i < embedded.size() ? embedded.get(i) : "");
    }
    return whole.toString();
  }

  @Override
  public final boolean isEditable() {
    return widget.isEditable();
  }

  /** The length of the text, in offsets. */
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

  @Override
  public boolean reportsStyles() {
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
    return ScreenCoordinates.toDevice(widget, characterExtents(offset));
  }

  protected final @Nullable Rect characterExtents(int offset) {
    return raw.ask(
        AtSpiInterface.TEXT.method(
            "GetCharacterExtents", ReplyParsers::rect, "iu", offset, widget.coordinates()));
  }

  /** Negative if there is no character there. */
  protected int offsetAt(Point point) {
    return offsetAtOwn(ScreenCoordinates.toToolkit(widget, point));
  }

  protected final int offsetAtOwn(Point own) {
    return raw.ask(
        AtSpiInterface.TEXT.method(
            "GetOffsetAtPoint", DbusReader::nextInt, "iiu", own.x(), own.y(), widget.coordinates()),
        -1);
  }

  @Override
  public @Nullable TextRange selection() {
    if (!raw.has(AtSpiInterface.TEXT)) {
      return null;
    }
    raw.want(CARET);
    List<Integer> ends = raw.ask(SELECTIONS, 0) > 0 ? raw.ask(SELECTION) : null;
    int start = ends == null ? toIndex(raw.ask(CARET, 0)) : selectionIndex(Collections.min(ends));
    return new TextRange(start, ends == null ? 0 : selectionIndex(Collections.max(ends)) - start);
  }

  @Override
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

  @Override
  public void replaceSelection(String text) {
    TextRange range = Objects.requireNonNullElse(selection(), new TextRange(0, 0));
    int start = toOffset(range.start());
    int end = toOffset(range.end());
    if (!widget.actions().acceptsText(text)) {
      FieldTyping.typeOverSelection(widget, text, start < end);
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

  @Override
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
    Rect bounds = Rects.union(widget.view.collect(offsets, this::characterFrame));
    return bounds == null || range.length() > 0
        ? bounds
        : new Rect(bounds.x(), bounds.y(), 0, bounds.height());
  }

  @Override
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

  @Override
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
    if (child == null || !child.raw.has(AtSpiInterface.TEXT) || child.isAny(RoleSets.FIELDS)) {
      return "";
    }
    return Objects.requireNonNullElseGet(child.text(), child::rawText).withEmbeddedText(depth);
  }
}
