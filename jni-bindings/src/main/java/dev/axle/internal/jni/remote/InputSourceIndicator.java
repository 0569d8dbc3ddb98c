package dev.axle.internal.jni.remote;

import dev.axle.internal.jni.dbus.DbusCall;
import dev.axle.internal.jni.dbus.DbusReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The input source indicator in GNOME Shell's top bar, read through the shell's accessibility tree.
 * Nothing else tells the active source. Its name is translated, so it is known by its shape: a
 * named menu whose one child holds a label for each source, of which only the active one is
 * visible.
 */
final class InputSourceIndicator implements AutoCloseable {
  private static final String ACCESSIBLE = "org.a11y.atspi.Accessible";
  private static final Node DESKTOP =
      new Node("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root");
  private static final int LABEL = 29;
  private static final int MENU = 33;
  private static final int PANEL = 39;
  private static final int WINDOW = 69;
  private static final int VISIBLE = 1 << 30;

  /** The stock shell has it at depth 7. Extensions that move the top bar nest it deeper. */
  private static final int MOST_DEPTH = 12;

  /** The object of each source's label, and the place of the active source among them. */
  record Sources(List<String> labelIds, int active) {}

  private record Node(String owner, String path) {
    DbusCall call(String member) {
      return new DbusCall(owner, path, ACCESSIBLE, member, "", List.of());
    }

    DbusCall name() {
      return DbusCall.property(owner, path, ACCESSIBLE, "Name");
    }
  }

  private final DesktopBus bus;
  private @Nullable Node labelBox;

  InputSourceIndicator(DesktopBus accessibilityBus) {
    bus = accessibilityBus;
  }

  /** Empty if the shell's tree has no such indicator. */
  Optional<Sources> read(int shellPid) {
    Optional<Sources> known = Optional.ofNullable(labelBox).flatMap(this::readLabels);
    return known.isPresent() ? known : search(shellPid);
  }

  private Optional<Sources> search(int shellPid) {
    List<Node> level = applicationsOf(shellPid);
    for (int depth = 0; depth < MOST_DEPTH && !level.isEmpty(); depth++) {
      List<Node> nodes = childrenOf(level);
      List<Integer> roles = ask(nodes, node -> node.call("GetRole"), DbusReader::nextInt, 0);
      level = new ArrayList<>();
      List<Node> boxes = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        int role = roles.get(i);
        if (role == PANEL || role == WINDOW) {
          level.add(nodes.get(i));
        } else if (role == MENU) {
          labelBoxOf(nodes.get(i)).ifPresent(boxes::add);
        }
      }
      if (!boxes.isEmpty()) {
        // An extension's menu of the same shape cannot be told from it.
        labelBox = boxes.size() == 1 ? boxes.get(0) : null;
        return Optional.ofNullable(labelBox).flatMap(this::readLabels);
      }
    }
    return Optional.empty();
  }

  /** Asks the bus and not the applications, since one that is stopped would not answer. */
  private List<Node> applicationsOf(int pid) {
    List<Node> all = childrenOf(List.of(DESKTOP));
    List<Integer> pids =
        ask(
            all,
            node -> DbusCall.toBus("GetConnectionUnixProcessID", node.owner()),
            DbusReader::nextInt,
            0);
    return IntStream.range(0, all.size())
        .filter(i -> pids.get(i) == pid)
        .mapToObj(all::get)
        .toList();
  }

  private Optional<Node> labelBoxOf(Node menu) {
    List<Node> children = childrenOf(List.of(menu));
    String name = ask(List.of(menu), Node::name, DbusReader::nextString, "").get(0);
    return name.isEmpty() || children.size() != 1
        ? Optional.empty()
        : Optional.of(children.get(0)).filter(box -> readLabels(box).isPresent());
  }

  private Optional<Sources> readLabels(Node box) {
    List<Node> labels = childrenOf(List.of(box));
    List<Integer> roles = ask(labels, node -> node.call("GetRole"), DbusReader::nextInt, 0);
    List<Integer> states =
        ask(labels, node -> node.call("GetState"), in -> in.enter().nextInt(), 0);
    // The label of an only source stays hidden.
    int[] visible =
        IntStream.range(0, labels.size())
            .filter(i -> (states.get(i) & VISIBLE) != 0 || labels.size() == 1)
            .toArray();
    return visible.length == 1 && roles.stream().allMatch(role -> role == LABEL)
        ? Optional.of(new Sources(labels.stream().map(Node::path).toList(), visible[0]))
        : Optional.empty();
  }

  private List<Node> childrenOf(List<Node> parents) {
    Function<DbusReader, List<Node>> nodes = in -> in.nextList(InputSourceIndicator::nextNode);
    return ask(parents, node -> node.call("GetChildren"), nodes, List.of()).stream()
        .flatMap(List::stream)
        .toList();
  }

  private static Node nextNode(DbusReader in) {
    Node node = new Node(in.enter().nextString(), in.nextString());
    in.exit();
    return node;
  }

  /** A node that has gone meanwhile gives {@code otherwise}. */
  private <T> List<T> ask(
      List<Node> nodes,
      Function<Node, DbusCall> question,
      Function<DbusReader, T> parser,
      T otherwise) {
    return bus.call(nodes.stream().map(question).toList()).stream()
        .map(reply -> Objects.requireNonNullElse(reply.<T>read(parser), otherwise))
        .toList();
  }

  @Override
  public void close() {
    bus.close();
  }
}
