package dev.axle.internal.linux.tree.element;

import dev.axle.model.TextRange;
import dev.axle.model.internal.backend.TextSource;
import org.jspecify.annotations.Nullable;

/** The text of a widget, with its selection. Ranges and indexes count UTF-16 units. */
public interface WidgetText extends TextSource {
  /** How many levels of embedded children {@link #withEmbeddedText()} follows. */
  int DEEPEST_EMBEDDING = 16;

  /** The text with that of each embedded child in the place of its U+FFFC. */
  default String withEmbeddedText() {
    return withEmbeddedText(DEEPEST_EMBEDDING);
  }

  /** The text with that of its embedded children, down to {@code depth} levels. */
  String withEmbeddedText(int depth);

  boolean isEditable();

  /** The selection, or else the caret. Null if the widget has neither. */
  @Nullable TextRange selection();

  /** Selects that range, and returns once it is selected. */
  void select(TextRange range);

  /** Puts {@code text} in the place of the selection, or at the caret. */
  void replaceSelection(String text);
}
