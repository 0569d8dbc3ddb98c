package dev.axle.cli.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.ImmutableMap;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * One line of JSON. Values have the forms of a snapshot's, and an element is its role and title.
 */
public final class JsonLine {
  private static final JsonFactory JSON = new JsonFactory();

  private JsonLine() {}

  public static String of(Map<?, ?> members) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(out, members);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // What is left to escape stands inside strings, where JSON reads the escapes back.
    return Texts.escapeControls(text.toString());
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      out.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        out.writeFieldName(member.getKey().toString());
        write(out, member.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Element element) {
      write(out, ImmutableMap.of("role", element.role(), "title", element.title()));
    } else if (value instanceof Record geometry) {
      out.writeRawValue("[" + Attribute.format(geometry) + "]");
    } else if (value instanceof Boolean
        || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
      out.writeRawValue(Attribute.format(value));
    } else {
      out.writeString(value.toString());
    }
  }
}
