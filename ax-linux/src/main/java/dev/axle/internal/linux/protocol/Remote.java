package dev.axle.internal.linux.protocol;

import dev.axle.internal.jni.DbusReader;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One accessible object exactly as its application describes it. Answers are kept until the {@link
 * Scope} forgets them. An error, or a reply of the wrong type, reads as null, empty or false.
 */
public final class Remote {
  public static final int SCREEN = 0;
  public static final int WINDOW = 1;

  static final Question<Kind> KIND =
      Api.ACCESSIBLE.method("GetRole", in -> Kind.of(in.nextInt()), "");
  static final Question<String> NAME = Api.ACCESSIBLE.property("Name", DbusReader::nextString);
  static final Question<String> DESCRIPTION =
      Api.ACCESSIBLE.property("Description", DbusReader::nextString);
  static final Question<Long> STATES = Api.ACCESSIBLE.method("GetState", Replies::states, "");
  static final Question<Set<Api>> APIS = Api.ACCESSIBLE.method("GetInterfaces", Replies::apis, "");
  static final Question<Ref> PARENT = Api.ACCESSIBLE.property("Parent", Replies::ref);
  static final Question<Integer> CHILD_COUNT =
      Api.ACCESSIBLE.property("ChildCount", DbusReader::nextInt);
  static final Question<List<Ref>> CHILDREN =
      Api.ACCESSIBLE.method("GetChildren", Replies::refs, "");

  static final Question<Integer> CHARACTER_COUNT =
      Api.TEXT.property("CharacterCount", DbusReader::nextInt);
  private static final Question<Integer> INDEX =
      Api.ACCESSIBLE.method("GetIndexInParent", DbusReader::nextInt, "");
  private static final Question<Map<String, String>> ATTRIBUTES =
      Api.ACCESSIBLE.method("GetAttributes", Replies::dictionary, "");
  private static final Question<Map<String, List<Ref>>> RELATIONS =
      Api.ACCESSIBLE.method("GetRelationSet", Replies::relations, "");
  private static final List<Question<Rect>> EXTENTS =
      List.of(
          Api.COMPONENT.method("GetExtents", Replies::rect, "u", SCREEN),
          Api.COMPONENT.method("GetExtents", Replies::rect, "u", WINDOW));
  private static final Question<Integer> ACTION_COUNT =
      Api.ACTION.property("NActions", DbusReader::nextInt);
  private static final int MOST_ACTIONS = 1_000;

  private enum Mark {
    ASKED,
    NOTHING
  }

  private final Scope scope;
  private final Ref ref;
  private final Map<Object, Object> known = new HashMap<>(8);
  private int epoch;

  Remote(Scope scope, Ref ref) {
    this.scope = scope;
    this.ref = ref;
  }

  public Ref ref() {
    return ref;
  }

  public Scope scope() {
    return scope;
  }

  /** The answer, which in {@link Scope#each} comes in one batch with those of the other items. */
  @SuppressWarnings("unchecked") // learn() stores only what the question's own parser gave.
  public <T> @Nullable T ask(Question<T> question) {
    Object answer = known().get(question);
    if (answer == null || answer == Mark.ASKED) {
      want(question);
      scope.awaitAnswers();
      answer = known.get(question);
    }
    return answer == Mark.NOTHING ? null : (T) answer;
  }

  public <T> T ask(Question<T> question, T otherwise) {
    return Objects.requireNonNullElse(ask(question), otherwise);
  }

  /** Adds a question to the next batch without waiting for it. */
  public void want(Question<?> question) {
    if (known().putIfAbsent(question, Mark.ASKED) == null) {
      scope.enqueue(this, question);
    }
  }

  /** Works something out once for as long as the answers that it rests on are kept. */
  @SuppressWarnings({"unchecked", "NullAway"}) // What is kept under a key is what its work gave.
  public <T extends @Nullable Object> T derive(Object key, Supplier<T> work) {
    Object kept = known().get(key);
    if (kept != null) {
      return (T) (kept == Mark.NOTHING ? null : kept);
    }
    T value = work.get();
    learn(key, value);
    return value;
  }

  /**
   * Sends a command, and has the scope forget all. Returns whether the application agreed, which
   * says little: ATK agrees before it tries. Returns even if the command opens a modal dialog.
   */
  public boolean send(Question<Boolean> command) {
    return scope.send(ref, command);
  }

  /** Null if the object has gone. */
  public @Nullable Kind kindIfPresent() {
    return ask(KIND);
  }

  public Kind kind() {
    return ask(KIND, Kind.INVALID);
  }

  public String name() {
    return ask(NAME, "");
  }

  public String description() {
    return ask(DESCRIPTION, "");
  }

  public boolean is(State state) {
    return state.isIn(ask(STATES, 0L));
  }

  /** Check this before a call to any other interface: ATK logs a critical warning otherwise. */
  public boolean has(Api api) {
    return known().containsKey(api) || ask(APIS, Set.of()).contains(api);
  }

  public int characterCount() {
    return Math.max(0, ask(CHARACTER_COUNT, 0));
  }

  /** Whether it is known, without a question, that its text is empty. */
  public boolean isKnownBlank() {
    return Objects.equals(known().get(CHARACTER_COUNT), 0);
  }

  public Map<String, String> attributes() {
    return ask(ATTRIBUTES, Map.of());
  }

  public Map<String, List<Ref>> relations() {
    return ask(RELATIONS, Map.of());
  }

  public @Nullable Ref parent() {
    return ask(PARENT);
  }

  /** Adds what a climb from here to the root is likely to ask to the next batch. */
  public void wantAncestors() {
    if (!ref.isRoot()) {
      want(PARENT);
      for (Ref above : scope.link().hints.above(ref)) {
        Remote ancestor = scope.remote(above);
        List.of(KIND, STATES, CHILD_COUNT, PARENT).forEach(ancestor::want);
      }
    }
  }

  public int indexInParent() {
    return ask(INDEX, -1);
  }

  public int childCount() {
    return Math.max(0, ask(CHILD_COUNT, 0));
  }

  /** Look at {@link #childCount} first: no application limits this list. */
  public List<Ref> children() {
    return ask(CHILDREN, List.of());
  }

  public @Nullable Ref childAt(int index) {
    return ask(Api.ACCESSIBLE.method("GetChildAtIndex", Replies::ref, "i", index));
  }

  /** In the toolkit's own pixels, from the corner of the {@link #SCREEN} or the {@link #WINDOW}. */
  public @Nullable Rect extents(int origin) {
    return ask(EXTENTS.get(origin));
  }

  public @Nullable Ref descendantAt(Point point, int origin) {
    return ask(
        Api.COMPONENT.method(
            "GetAccessibleAtPoint", Replies::ref, "iiu", point.x(), point.y(), origin));
  }

  /** The names of its actions by index. GetActions would give them translated. */
  public List<String> actionNames() {
    int count = has(Api.ACTION) ? Math.min(ask(ACTION_COUNT, 0), MOST_ACTIONS) : 0;
    return scope.each(
        IntStream.range(0, count).boxed().toList(),
        index -> ask(Api.ACTION.method("GetName", DbusReader::nextString, "i", index), ""));
  }

  public void wantKind() {
    want(KIND);
  }

  /** What a role and a title rest on as a rule. */
  public void wantEssentials() {
    List.of(KIND, NAME, STATES, APIS).forEach(this::want);
  }

  public void wantName() {
    want(NAME);
  }

  public void wantStates() {
    want(STATES);
  }

  public void wantChildCount() {
    want(CHILD_COUNT);
  }

  void learn(Object key, @Nullable Object answer) {
    known().put(key, answer == null ? Mark.NOTHING : answer);
    if (answer instanceof List<?> children && CHILDREN.equals(key)) {
      scope.link().hints.note(ref, children);
    }
  }

  private Map<Object, Object> known() {
    if (epoch != scope.epoch()) {
      epoch = scope.epoch();
      known.clear();
    }
    return known;
  }
}
