package dev.axle.desktop;

import dev.axle.desktop.internal.trace.SecretFields;
import dev.axle.desktop.internal.trace.SecretMasker;
import dev.axle.desktop.internal.trace.StepObserver;
import dev.axle.desktop.internal.trace.TraceStep;
import dev.axle.desktop.internal.trace.TypedSecretDetector;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Registration;
import dev.axle.model.internal.backend.Program;
import dev.axle.model.internal.input.KeyGrammar;
import dev.axle.model.internal.search.AsRead;
import dev.axle.model.internal.text.Texts;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs each verb as a step, and reports it to the observers: the trace and the step printer. */
final class StepRunner {
  private static final Logger LOG = System.getLogger("dev.axle");

  final SecretMasker secrets = new SecretMasker();
  private final List<StepObserver> observers = new CopyOnWriteArrayList<>();

  @SuppressWarnings("ThreadLocalUsage") // Steps nest per desktop, as well as per thread.
  private final ThreadLocal<@Nullable TraceStep> innermost = new ThreadLocal<>();

  /** A step while it runs. */
  final class Running {
    private final TraceStep step;

    private Running(TraceStep step) {
      this.step = step;
    }

    /** Says which element the step is about to act on. */
    Element on(Element target) {
      observers.forEach(observer -> observer.targetFound(step, target));
      return target;
    }

    /** Runs {@code setter}, which puts the text there. Text for a secure field becomes a secret. */
    void enters(Element target, String text, Runnable setter) {
      boolean secret = SecretFields.isSecure(target);
      boolean unproven = !secret && SecretFields.isUnproven(target);
      if (secret) {
        secrets.add(text);
      }
      try {
        setter.run();
      } finally {
        if (!secret && SecretFields.hid(target, text, unproven)) {
          secret = true;
          secrets.add(text);
        }
        append(secret ? SecretMasker.MASK : Texts.quoteBriefly(text));
      }
    }

    /**
     * Runs {@code setter}, which gives an attribute that value. Only a field's text can be secret.
     */
    <T> void sets(Element target, Attribute<T> attribute, T value, Runnable setter) {
      String text = Attribute.format(value);
      if (AsRead.isContent(attribute)) {
        enters(target, text, setter);
      } else {
        append(Texts.quoteBriefly(text));
        setter.run();
      }
    }

    /** Runs {@code typist}, whose keys start at the target but may move on to a secure field. */
    void types(
        Element target, KeyGrammar grammar, String keys, boolean literal, Consumer<String> typist) {
      TypedSecretDetector detector =
          new TypedSecretDetector(secrets, grammar, target, keys, literal);
      try {
        detector.type(typist);
      } finally {
        append(detector.finish());
      }
    }

    void describe(String description) {
      step.describe(description);
    }

    private void append(String entered) {
      describe(step.description() + ": " + entered);
    }
  }

  <T> T run(String description, Function<Running, T> body) {
    return run(
        new TraceStep(description, false, innermost.get()), step -> masked(() -> body.apply(step)));
  }

  /** Runs the user's own step. What its body throws passes unchanged. */
  <T> T runNamed(String name, Supplier<T> body) {
    return run(new TraceStep(name, true, innermost.get()), step -> body.get());
  }

  /** Runs what is no step, but may fail with a message that quotes the application. */
  <T> T masked(Supplier<T> body) {
    try {
      return body.get();
    } catch (RuntimeException failure) {
      throw secrets.mask(failure);
    }
  }

  void meet(Program program) {
    observers.forEach(observer -> observer.appAttached(program));
  }

  Registration observe(StepObserver observer) {
    observers.add(observer);
    return () -> observers.remove(observer);
  }

  private <T> T run(TraceStep step, Function<Running, T> body) {
    TraceStep outer = innermost.get();
    innermost.set(step);
    observers.forEach(observer -> observer.started(step));
    Throwable failure = null;
    try {
      return body.apply(new Running(step));
    } catch (Throwable thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      step.end(failure);
      if (outer == null) {
        innermost.remove();
      } else {
        innermost.set(outer);
      }
      observers.forEach(observer -> observer.ended(step));
      LOG.log(Level.DEBUG, () -> Texts.escapeControls(secrets.mask(step.description())));
    }
  }
}
