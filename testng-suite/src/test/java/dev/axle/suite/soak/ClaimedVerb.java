package dev.axle.suite.soak;

import dev.axle.model.UnsupportedException;
import java.util.List;
import java.util.Set;

/**
 * One call of a verb, with what it claims by returning.
 *
 * @param claims the lines that the sampler would log for the effect
 * @param mayChange the controls that a person's action could change too, such as the selection of a
 *     table whose check box is clicked. All others must stay as they were.
 * @param impossible whether a person could not do it, so that it must be refused and change nothing
 */
record ClaimedVerb(
    String description,
    Runnable call,
    List<String> claims,
    Set<String> mayChange,
    boolean impossible) {
  static ClaimedVerb of(String description, Runnable call, String... claims) {
    return new ClaimedVerb(description, call, List.of(claims), Set.of(), false);
  }

  ClaimedVerb mayChange(String control) {
    return new ClaimedVerb(description, call, claims, Set.of(control), impossible);
  }

  ClaimedVerb toBeRefused() {
    return new ClaimedVerb(description, call, claims, mayChange, true);
  }

  /** Calls the verb, and gives the lines that its outcome claims. */
  List<String> run() {
    try {
      call.run();
      return claims;
    } catch (UnsupportedException refusal) {
      if (impossible) {
        return List.of();
      }
      throw refusal;
    }
  }
}
