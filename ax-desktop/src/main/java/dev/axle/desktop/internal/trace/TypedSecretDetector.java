package dev.axle.desktop.internal.trace;

import static dev.axle.model.Role.SEARCH_FIELD;
import static dev.axle.model.Role.SECURE_TEXT_FIELD;
import static dev.axle.model.Role.TEXT_AREA;
import static dev.axle.model.Role.TEXT_FIELD;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.axle.model.Attribute;
import dev.axle.model.AxleException;
import dev.axle.model.Element;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.internal.VerbDeadline;
import dev.axle.model.internal.backend.HasBackend;
import dev.axle.model.internal.element.ChangeWaiter;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.text.Texts;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Works out which parts of one string of keys are secret. Where a part lands is certain only for
 * the first, and only if the target is a field. In an application that may have a secure field
 * every other part is secret, unless it shows up in a plain field.
 */
public final class TypedSecretDetector {
  private static final int MOST_RUNS_FOLLOWED = 8;

  /** A field may refuse the text, so that it stays empty. */
  private static final Duration TAKING_TEXT = Duration.ofSeconds(2);

  private static final Query SECURE = Query.of(SECURE_TEXT_FIELD);
  private static final Query PLAIN = Query.of(TEXT_FIELD).or(Query.of(TEXT_AREA)).not(SECURE);
  private static final Query EMPTY =
      Query.of(TEXT_FIELD)
          .where(Attribute.EDITABLE, true)
          .where(Attribute.VALUE, "")
          .not(Query.of(SEARCH_FIELD));

  private final SecretMasker secrets;
  private final Element target;
  private final Element application;
  private final String keys;
  private final List<String> runs;
  private final List<String> doubtful;
  private final Set<String> secret = new HashSet<>();
  private final Map<String, Integer> holdersBefore = new HashMap<>();
  private final boolean emptyMayBeSecure;
  private final boolean hadSecureField;
  private boolean unproven;

  /** Call it once the target has the focus, and before the first key. */
  public TypedSecretDetector(
      SecretMasker secrets, KeyGrammar grammar, Element target, String keys, boolean literal) {
    this.secrets = secrets;
    this.target = target;
    this.application = target.application();
    this.keys = keys;
    Role role = target.role();
    runs = KeyStringSplitter.of(grammar, keys, literal, role.isA(TEXT_AREA));
    boolean isField = role.isA(TEXT_FIELD) || role.isA(TEXT_AREA);
    doubtful =
        runs.stream().skip(isField ? 1 : 0).filter(run -> !run.isBlank()).distinct().toList();
    emptyMayBeSecure =
        application instanceof HasBackend live && live.backend().hidesEmptySecureFields();
    hadSecureField =
        !doubtful.isEmpty()
            && application.searchOptional(emptyMayBeSecure ? SECURE.or(EMPTY) : SECURE).isPresent();
    if (SecretFields.isSecure(target) || (hadSecureField && !isField && focusIsSecure())) {
      secret.add(runs.get(0));
      secrets.addTyped(target, runs.get(0));
    }
    // Until it is known where they went, a trace that is saved meanwhile must not reveal them.
    doubtful.forEach(secrets::add);
    if (hadSecureField && doubtful.size() <= MOST_RUNS_FOLLOWED) {
      doubtful.forEach(run -> holdersBefore.put(run, holders(run)));
    }
  }

  /**
   * Has {@code typist} type the keys. An empty field is looked at once it has its first text, since
   * a later key, such as Return, may clear it or close its window.
   */
  public void type(Consumer<String> typist) {
    int end = CharMatcher.javaIsoControl().or(CharMatcher.is('\\')).indexIn(keys);
    String first = end < 0 ? keys : keys.substring(0, end);
    if (!emptyMayBeSecure || first.isEmpty() || !secret.isEmpty() || !isEmptyField()) {
      typist.accept(keys);
      return;
    }
    unproven = true;
    typist.accept(first);
    ChangeWaiter.holds(target, VerbDeadline.atMost(TAKING_TEXT), () -> !isEmptyField());
    maskIfHidden();
    unproven = false;
    if (end >= 0) {
      typist.accept(keys.substring(end));
    }
  }

  /** Call it after the last key, also if typing failed. Gives the keys as a step may show them. */
  public String finish() {
    maskIfHidden();
    boolean mayBeSecret = hadSecureField || secureFieldCame();
    for (String run : doubtful) {
      if (mayBeSecret && !showedUp(run)) {
        secret.add(run);
      } else {
        secrets.withdraw(run);
      }
    }
    secret.remove("");
    if (secret.isEmpty()) {
      return Texts.quoteBriefly(keys);
    }
    return runs.stream()
        .filter(run -> !run.isEmpty())
        .map(run -> secret.contains(run) ? SecretMasker.MASK : Texts.quoteBriefly(run))
        .collect(joining(", "));
  }

  /** An entry of GTK 4 shows that it hides its text only once it has some. */
  private void maskIfHidden() {
    if (secret.isEmpty() && SecretFields.hid(target, runs.get(0), unproven)) {
      secret.add(runs.get(0));
      secrets.addTyped(target, runs.get(0));
    }
  }

  private boolean isEmptyField() {
    try {
      return SecretFields.isUnproven(target)
          && target.getOptional(Attribute.EDITABLE).orElse(false);
    } catch (AxleException goneOrBusy) {
      return false;
    }
  }

  private boolean secureFieldCame() {
    try {
      return !doubtful.isEmpty()
          && runs.size() > 1
          && application.searchOptional(SECURE).isPresent();
    } catch (AxleException goneOrBusy) {
      return false;
    }
  }

  /**
   * A password may be part of the name before it, so each run that holds it needs its own field.
   */
  private boolean showedUp(String run) {
    Integer before = holdersBefore.get(run);
    try {
      return before != null
          && holders(run) - before >= runs.stream().filter(each -> each.contains(run)).count();
    } catch (AxleException goneOrBusy) {
      return false;
    }
  }

  private int holders(String run) {
    return application.searchAll(PLAIN.where(Attribute.VALUE, Match.contains(run.strip()))).size();
  }

  private boolean focusIsSecure() {
    return application
        .getOptional(Attribute.FOCUSED_ELEMENT)
        .filter(focus -> focus.role().isA(SECURE_TEXT_FIELD))
        .isPresent();
  }
}
