package dev.axle.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Attribute values in snapshot JSON. Geometry and ranges are arrays of numbers. */
final class JsonValues {
  private static final Pattern WITH_PARAMETER = Pattern.compile("(\\w+)\\((.*)\\)");

  private JsonValues() {}

  static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      out.writeNumber(Texts.number(number.doubleValue()));
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Map<?, ?> members) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.writeFieldName(member.getKey().toString());
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof TextRun run) {
      write(out, ImmutableMap.of("range", run.range(), "text", run.text(), "style", run.style()));
    } else if (value instanceof Record) {
      out.writeRawValue("[" + ValueFormat.format(value) + "]");
    } else {
      out.writeString(value.toString());
    }
  }

  /** Reads the members of the object that the parser has just entered. */
  static void readAttributes(JsonParser in, Map<Attribute<?>, Object> values) throws IOException {
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      Attribute<?> attribute = attribute(in.currentName());
      if (in.nextToken() != JsonToken.VALUE_NULL) {
        try {
          values.put(attribute, typed(attribute, readPlain(in)));
        } catch (SyntaxException | ClassCastException wrongType) {
          throw new IllegalArgumentException(
              "the value of " + attribute + " is no " + attribute.type().getSimpleName(),
              wrongType);
        }
      }
    }
  }

  private static Attribute<?> attribute(String name) {
    Matcher call = WITH_PARAMETER.matcher(name);
    ParameterizedAttribute<?, ?> family =
        call.matches() ? ParameterizedAttribute.KNOWN.exactly(call.group(1)) : null;
    return family != null ? family.parseAt(call.group(2)) : Attribute.custom(name);
  }

  private static Object typed(Attribute<?> attribute, Object plain) {
    Class<?> type = attribute.type();
    if (type == Object.class || Snapshot.holdsElements(attribute)) {
      return plain;
    } else if (attribute.equals(Attribute.ACTIONS)) {
      return ((List<?>) plain).stream().map(name -> Action.custom((String) name)).toList();
    } else if (type == List.class) {
      return ((List<?>) plain).stream().map(run -> run((Map<?, ?>) run)).toList();
    } else if (type == Double.class && plain instanceof String notFinite) {
      return Double.valueOf(notFinite);
    }
    return type == String.class ? (String) plain : attribute.parse(commaSeparated(plain));
  }

  private static TextRun run(Map<?, ?> plain) {
    Object range = plain.get("range");
    if (range != null
        && plain.get("text") instanceof String text
        && plain.get("style") instanceof Map<?, ?> style) {
      var strings = ImmutableMap.<String, String>builder();
      style.forEach((key, value) -> strings.put((String) key, (String) value));
      return new TextRun(
          Attribute.SELECTED_TEXT_RANGE.parse(commaSeparated(range)), text, strings.buildOrThrow());
    }
    throw new IllegalArgumentException("a run needs a \"range\", a \"text\" and a \"style\"");
  }

  private static String commaSeparated(Object plain) {
    return plain instanceof List<?> items
        ? items.stream().map(ValueFormat::format).collect(joining(","))
        : ValueFormat.format(plain);
  }

  private static Object readPlain(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    checkArgument(token != JsonToken.VALUE_NULL, "null cannot stand inside a value");
    if (token == JsonToken.START_ARRAY) {
      var items = ImmutableList.builder();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(readPlain(in));
      }
      return items.build();
    }
    if (token == JsonToken.START_OBJECT) {
      var members = ImmutableMap.<String, Object>builder();
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        String name = in.currentName();
        in.nextToken();
        members.put(name, readPlain(in));
      }
      return members.buildKeepingLast();
    }
    if (token.isNumeric()) {
      return in.getDoubleValue();
    }
    return token.isBoolean() ? (Object) in.getBooleanValue() : in.getText();
  }
}
