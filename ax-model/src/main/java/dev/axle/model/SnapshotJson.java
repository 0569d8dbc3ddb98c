package dev.axle.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.google.common.base.CharMatcher;
import com.google.common.base.Enums;
import dev.axle.model.internal.text.JsonFaults;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stored form of snapshots, as docs/snapshots.md gives it. */
final class SnapshotJson {
  private static final String FORMAT = "axle-snapshot";
  private static final int VERSION = 1;
  // An object and an array for each of the 2,000 levels that a tree may have, and the values' own.
  private static final int DEEPEST = 4_020;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
          .streamWriteConstraints(StreamWriteConstraints.builder().maxNestingDepth(DEEPEST).build())
          .build();

  private SnapshotJson() {}

  static String write(Snapshot root) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text).useDefaultPrettyPrinter()) {
      out.writeStartObject();
      out.writeStringField("format", FORMAT);
      out.writeNumberField("version", VERSION);
      out.writeFieldName("root");
      writeElement(out, root);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // JSON allows these raw, but a terminal would obey them.
    CharMatcher unsafe = CharMatcher.inRange('\u007f', '\u009f');
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.getBuffer().length(); i++) {
      char c = text.getBuffer().charAt(i);
      safe.append(unsafe.matches(c) ? Texts.escapeControls(String.valueOf(c)) : c);
    }
    return safe.toString();
  }

  private static void writeElement(JsonGenerator out, Snapshot element) throws IOException {
    out.writeStartObject();
    out.writeStringField("role", element.role().name());
    out.writeObjectFieldStart("attributes");
    for (Map.Entry<Attribute<?>, Object> entry : element.values().entrySet()) {
      out.writeFieldName(entry.getKey().name());
      JsonValues.write(out, entry.getValue());
    }
    out.writeEndObject();
    if (!element.notes().isEmpty()) {
      out.writeFieldName("notes");
      JsonValues.write(
          out,
          element.notes().stream()
              .map(note -> note.name().toLowerCase(Locale.ROOT))
              .sorted()
              .toList());
    }
    out.writeArrayFieldStart("children");
    for (Snapshot child : element.children()) {
      writeElement(out, child);
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  static Snapshot read(String json) {
    try (JsonParser in = JSON.createParser(CharMatcher.is('\ufeff').trimLeadingFrom(json))) {
      try {
        return readDocument(in);
      } catch (JsonProcessingException e) {
        throw fault(in, JsonFaults.describe(e));
      } catch (IllegalArgumentException e) {
        throw fault(in, String.valueOf(e.getMessage()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Snapshot readDocument(JsonParser in) throws IOException {
    expect(in.nextToken(), JsonToken.START_OBJECT);
    Snapshot root = null;
    boolean named = false;
    boolean versioned = false;
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      in.nextToken();
      switch (in.currentName()) {
        case "format" -> named = FORMAT.equals(in.getText());
        case "version" -> {
          if (in.getValueAsInt() != VERSION) {
            throw new IllegalArgumentException(
                "it has version "
                    + in.getText()
                    + ", and this Axle reads version "
                    + VERSION
                    + ". Upgrade Axle");
          }
          versioned = true;
        }
        case "root" -> root = readElement(in);
        default -> in.skipChildren();
      }
    }
    if (!named || !versioned || root == null || in.nextToken() != null) {
      throw new IllegalArgumentException(
          "expected one object with \"format\": \"" + FORMAT + "\", a \"version\" and a \"root\"");
    }
    return root;
  }

  private static Snapshot readElement(JsonParser in) throws IOException {
    expect(in.currentToken(), JsonToken.START_OBJECT);
    Role role = null;
    Map<Attribute<?>, Object> values = new LinkedHashMap<>();
    Set<Snapshot.Note> notes = EnumSet.noneOf(Snapshot.Note.class);
    List<Snapshot> children = new ArrayList<>();
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      in.nextToken();
      switch (in.currentName()) {
        case "role" -> {
          expect(in.currentToken(), JsonToken.VALUE_STRING);
          role = Role.custom(in.getText());
        }
        case "attributes" -> {
          expect(in.currentToken(), JsonToken.START_OBJECT);
          JsonValues.readAttributes(in, values);
        }
        case "notes" -> {
          expect(in.currentToken(), JsonToken.START_ARRAY);
          while (in.nextToken() != JsonToken.END_ARRAY) {
            notes.add(note(in.getText()));
          }
        }
        case "children" -> {
          expect(in.currentToken(), JsonToken.START_ARRAY);
          while (in.nextToken() != JsonToken.END_ARRAY) {
            children.add(readElement(in));
          }
        }
        default -> in.skipChildren();
      }
    }
    if (role == null) {
      throw new IllegalArgumentException("an element has no \"role\"");
    }
    return Snapshot.of(role, values, children).withNotes(notes);
  }

  private static Snapshot.Note note(String name) {
    return Enums.getIfPresent(Snapshot.Note.class, name.toUpperCase(Locale.ROOT))
        .toJavaUtil()
        .orElseThrow(
            () -> new IllegalArgumentException("there is no note " + Texts.quoteBriefly(name)));
  }

  private static void expect(@Nullable JsonToken found, JsonToken wanted) {
    if (found != wanted) {
      throw new IllegalArgumentException(
          "expected " + (wanted.asString() == null ? "text" : wanted.asString()));
    }
  }

  private static SyntaxException fault(JsonParser in, String cause) {
    return new SyntaxException(
        "Cannot read the snapshot at line %s: %s. `ax tree APP --json` writes a new one."
            .formatted(in.currentLocation().getLineNr(), Texts.escapeControls(cause)),
        (int) Math.max(0, in.currentLocation().getCharOffset()));
  }
}
