package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.model.Rect;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parsers for the compound values in AT-SPI's replies. */
public final class ReplyParsers {
  private static final List<AtSpiInterface> INTERFACES = List.of(AtSpiInterface.values());
  private static final List<String> RELATIONS =
      List.of(
          "null",
          "label_for",
          "labelled_by",
          "controller_for",
          "controlled_by",
          "member_of",
          "tooltip_for",
          "node_child_of",
          "node_parent_of",
          "extended",
          "flows_to",
          "flows_from",
          "subwindow_of",
          "embeds",
          "embedded_by",
          "popup_for",
          "parent_window_of",
          "description_for",
          "described_by",
          "details",
          "details_for",
          "error_message",
          "error_for");

  private ReplyParsers() {}

  public static @Nullable ObjectRef ref(DbusReader in) {
    return ObjectRef.read(in);
  }

  static List<ObjectRef> refs(DbusReader in) {
    List<ObjectRef> refs = new ArrayList<>();
    in.enter();
    while (in.hasNext()) {
      ObjectRef ref = ObjectRef.read(in);
      if (ref != null) {
        refs.add(ref);
      }
    }
    in.exit();
    return refs;
  }

  /** Four numbers, in a structure or bare. */
  public static Rect rect(DbusReader in) {
    if (in.isAtContainer()) {
      in.enter();
    }
    return new Rect(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt());
  }

  public static List<Integer> ints(DbusReader in) {
    return in.nextList(DbusReader::nextInt);
  }

  public static Map<String, String> dictionary(DbusReader in) {
    Map<String, String> entries = new LinkedHashMap<>();
    in.enter();
    while (in.hasNext()) {
      entries.put(in.enter().nextString(), in.nextString());
      in.exit();
    }
    in.exit();
    return entries;
  }

  static long states(DbusReader in) {
    long low = Integer.toUnsignedLong(in.enter().nextInt());
    long high = in.hasNext() ? in.nextInt() : 0;
    in.exit();
    return high << Integer.SIZE | low;
  }

  static Set<AtSpiInterface> interfaces(DbusReader in) {
    Set<AtSpiInterface> found = EnumSet.noneOf(AtSpiInterface.class);
    for (String name : in.nextList(DbusReader::nextString)) {
      for (AtSpiInterface face : INTERFACES) {
        if (face.wireName().equals(name)) {
          found.add(face);
        }
      }
    }
    return found;
  }

  static Map<String, List<ObjectRef>> relations(DbusReader in) {
    Map<String, List<ObjectRef>> relations = new LinkedHashMap<>();
    in.enter();
    while (in.hasNext()) {
      int type = in.enter().nextInt();
      String name = type >= 0 && type < RELATIONS.size() ? RELATIONS.get(type) : "relation_" + type;
      relations.computeIfAbsent(name, absent -> new ArrayList<>()).addAll(refs(in));
      in.exit();
    }
    return relations;
  }
}
