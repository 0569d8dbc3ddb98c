package dev.axle.desktop;

import dev.axle.model.Element;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.lang.System.Logger.Level;
import java.util.function.Function;

/** Runs everything that a user would call a step, so that one place can report them all. */
final class Steps {
  /** A step while it runs. */
  static final class Running {
    private String description;

    private Running(String description) {
      this.description = description;
    }

    /** Says which element the step is about to act on. */
    Element on(Element target) {
      return target;
    }

    /** Says what it is about to enter there. Text for a secure field is not kept. */
    void enters(Element target, String text) {
      boolean secret = target.role().isA(Role.SECURE_TEXT_FIELD);
      description += " " + (secret ? "(secret)" : Texts.quoteBriefly(text));
    }
  }

  <T> T run(String description, Function<Running, T> body) {
    Running step = new Running(description);
    try {
      return body.apply(step);
    } finally {
      System.getLogger("dev.axle").log(Level.DEBUG, step.description);
    }
  }
}
