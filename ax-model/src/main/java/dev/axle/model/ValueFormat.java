package dev.axle.model;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The text form of attribute values and parameters. */
final class ValueFormat {
  private record Form(String example, Function<String, @Nullable Object> parser) {}

  private static final Map<Class<?>, Form> FORMS =
      Map.ofEntries(
          Map.entry(Object.class, new Form("text", text -> text)),
          Map.entry(String.class, new Form("text", text -> text)),
          Map.entry(Role.class, new Form("a role", Role::custom)),
          Map.entry(Boolean.class, new Form("true or false", ValueFormat::truth)),
          Map.entry(Double.class, new Form("a number such as 2.5", ValueFormat::number)),
          Map.entry(Integer.class, integers("NUMBER", n -> n[0])),
          Map.entry(TextRange.class, integers("START,LENGTH", n -> new TextRange(n[0], n[1]))),
          Map.entry(CellIndex.class, integers("COLUMN,ROW", n -> new CellIndex(n[0], n[1]))),
          Map.entry(Point.class, integers("X,Y", n -> new Point(n[0], n[1]))),
          Map.entry(Size.class, integers("WIDTH,HEIGHT", n -> new Size(n[0], n[1]))),
          Map.entry(
              Rect.class, integers("X,Y,WIDTH,HEIGHT", n -> new Rect(n[0], n[1], n[2], n[3]))));

  private ValueFormat() {}

  static String format(Object value) {
    if (value instanceof Double number) {
      return Texts.number(number);
    } else if (value instanceof TextRange range) {
      return range.start() + "," + range.length();
    } else if (value instanceof CellIndex cell) {
      return cell.column() + "," + cell.row();
    } else if (value instanceof Point point) {
      return point.x() + "," + point.y();
    } else if (value instanceof Size size) {
      return size.width() + "," + size.height();
    } else if (value instanceof Rect rect) {
      return format(rect.position()) + "," + format(rect.size());
    } else if (value instanceof TextRun run) {
      return format(run.range()) + " " + Texts.quote(run.text()) + " " + run.style();
    } else if (value instanceof List<?> list) {
      return list.stream().map(ValueFormat::format).collect(joining("\n"));
    }
    return value.toString();
  }

  static Object parse(String text, Class<?> type, String owner) {
    Form form = FORMS.get(type);
    if (form == null) {
      throw new SyntaxException("A value of " + owner + " cannot be given as text.", 0);
    }
    Object value = form.parser().apply(text);
    if (value == null) {
      throw new SyntaxException(
          owner + " takes " + form.example() + ", not " + Texts.quoteBriefly(text) + ".", 0);
    }
    return value;
  }

  static @Nullable Double number(String text) {
    // Java would also read "1d" and "0x1p3".
    Double number = text.strip().matches("[-+.\\deE]+") ? Doubles.tryParse(text.strip()) : null;
    return number != null && Double.isFinite(number) ? number : null;
  }

  private static @Nullable Boolean truth(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> null;
    };
  }

  private static Form integers(String example, Function<int[], Object> build) {
    Splitter commas = Splitter.on(',').trimResults();
    return new Form(
        example,
        text -> {
          try {
            int[] numbers = commas.splitToStream(text).mapToInt(Integer::parseInt).toArray();
            return numbers.length == commas.splitToList(example).size()
                ? build.apply(numbers)
                : null;
          } catch (IllegalArgumentException notSuchNumbers) {
            return null;
          }
        });
  }
}
