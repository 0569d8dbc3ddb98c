package dev.axle.swing.internal.text;

import java.text.DateFormat;
import java.text.Format;
import java.text.ParseException;
import java.text.ParsePosition;
import javax.swing.JEditorPane;
import javax.swing.JFormattedTextField;
import javax.swing.text.InternationalFormatter;
import javax.swing.text.JTextComponent;

/** Puts a text into a field, and into the value behind a formatted one. */
public final class FieldEntry {
  private FieldEntry() {}

  /** Returns false if a formatted field does not take the text. That field then keeps its value. */
  public static boolean enter(JTextComponent field, String text) {
    if (field instanceof JFormattedTextField formatted) {
      return commit(formatted, text);
    }
    // An editor pane would parse markup in setText.
    if (field instanceof JEditorPane) {
      field.selectAll();
      field.replaceSelection(text);
    } else {
      field.setText(text);
    }
    return true;
  }

  /** Parses all of the text. Swing alone reads "12abc" as 12, and 31 February as a day in March. */
  public static Object parse(JFormattedTextField.AbstractFormatter formatter, String text)
      throws ParseException {
    Object value = formatter.stringToValue(text);
    if (value != null
        && !text.isBlank()
        && formatter instanceof InternationalFormatter international
        && international.getFormat() != null) {
      Format format = (Format) international.getFormat().clone();
      if (format instanceof DateFormat dates) {
        dates.setLenient(false);
      }
      ParsePosition end = new ParsePosition(0);
      Object exact = format.parseObject(text, end);
      // An application's own formatter may take more than its format does.
      boolean isStock = formatter.getClass().getModule() == JFormattedTextField.class.getModule();
      if (isStock && (!text.substring(end.getIndex()).isBlank() || isCut(exact, value))) {
        throw new ParseException("The format takes only a part of the text.", end.getIndex());
      }
    }
    return value;
  }

  private static boolean isCut(Object exact, Object value) {
    return exact instanceof Number given
        && value instanceof Number kept
        && given.floatValue() != kept.floatValue();
  }

  private static boolean commit(JFormattedTextField field, String text) {
    JFormattedTextField.AbstractFormatter formatter = field.getFormatter();
    try {
      String before = field.getText();
      if (formatter instanceof InternationalFormatter) {
        // First, since a formatter that commits each valid edit would commit half of the text.
        parse(formatter, text);
      }
      field.setText(text);
      // A formatter that allows no invalid text drops the edit without a word.
      if (formatter != null && field.getText().equals(before) && !before.equals(text)) {
        field.setValue(parse(formatter, text));
      } else {
        field.commitEdit();
      }
      return true;
    } catch (ParseException refused) {
      field.setValue(field.getValue());
      return false;
    }
  }
}
