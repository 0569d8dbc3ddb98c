package dev.axle.model;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.axle.model.internal.text.MatchingBudget;
import dev.axle.model.internal.text.Texts;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * A user's regular expression, which obeys the {@link MatchingBudget} and interrupts, and cannot
 * overflow the caller's stack. A match starts on the caller's thread with a small allowance. One
 * that needs more starts again on a thread with a large stack, while the caller watches the clock.
 */
final class BoundedPattern {
  private static final long READS_PER_CHARACTER = 100;
  private static final long FEWEST_READS = 2_000;
  private static final long MOST_READS = 5_000_000;
  private static final long STACK_BYTES = 128L << 20;
  private static final long WATCH_MILLIS = 20;
  private static final int PATIENCE_WITH_CHEAP = 3;

  /** The places where a pattern may have a choice between two ways to match nothing. */
  private static final Pattern EMPTY_CHOICE =
      Pattern.compile("\\|(?![\\p{L}\\p{N}])|(?<!\\()\\?|[*{]");

  private static final int MOST_EMPTY_CHOICES = 16;
  private static final Pattern COUNT = Pattern.compile("\\{(\\d{1,10})");
  private static final double MOST_REPEATS = 100_000;

  // An idle thread ends soon, and gives its stack back.
  private static final ExecutorService HELPERS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          200,
          MILLISECONDS,
          new SynchronousQueue<>(),
          task -> {
            Thread thread = new Thread(null, task, "axle-regex", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  // Made beforehand, since it may be thrown where the stack has no room left.
  @SuppressWarnings("StaticAssignmentOfThrowable")
  private static final Stopped STOPPED = new Stopped();

  private final Pattern pattern;
  private final boolean maySpinWithoutReading;

  BoundedPattern(Pattern pattern) {
    this.pattern = pattern;
    String source = pattern.pattern();
    double repeats =
        COUNT
            .matcher(source)
            .results()
            .mapToDouble(count -> Math.max(1, Long.parseLong(count.group(1))))
            .reduce(1, (a, b) -> a * b);
    maySpinWithoutReading =
        repeats > MOST_REPEATS
            || EMPTY_CHOICE.matcher(source).results().count() > MOST_EMPTY_CHOICES;
  }

  /** Whether the pattern is found in that text. */
  boolean isFoundIn(String text) {
    long allowance = Math.min(MOST_READS, FEWEST_READS + READS_PER_CHARACTER * text.length());
    if (maySpinWithoutReading) {
      return findOnHelper(text, allowance);
    }
    try {
      return pattern.matcher(new CountedText(text, allowance)).find();
    } catch (Stopped costly) {
      return findOnHelper(text, 0);
    } catch (StackOverflowError deep) {
      return findOnHelper(text, allowance);
    }
  }

  /** A match that ends within its allowance of reads spends nothing, however late it ends. */
  private boolean findOnHelper(String text, long allowance) {
    MatchingBudget budget = MatchingBudget.current();
    CountedText counted = new CountedText(text, Long.MAX_VALUE);
    Future<Boolean> found = HELPERS.submit(() -> pattern.matcher(counted).find());
    try {
      for (long last = System.nanoTime(); ; ) {
        boolean done = endsSoon(found);
        if (done && counted.reads <= allowance) {
          return found.get();
        }
        long now = System.nanoTime();
        // One that has read little so far is more likely slowed by a busy machine than stuck.
        boolean seemsCheap = !maySpinWithoutReading && counted.reads <= allowance;
        if (!budget.spend((now - last) / (seemsCheap ? PATIENCE_WITH_CHEAP : 1))) {
          throw failure(
              "did not finish in time on a text of %,d characters. Let it try fewer ways to match:"
                  + " anchor it, and avoid a repeat inside a repeat, as in (.*a)+.",
              text);
        }
        if (done) {
          return found.get();
        }
        last = now;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedCallException("Interrupted while matching " + this + ".");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw failure(
            "repeats a group too often on a text of %,d characters. Repeat a character class"
                + " instead, as in [ab]* for (a|b)*.",
            text);
      }
      throw new AxleException("The regular expression " + this + " could not be matched.", e);
    } finally {
      counted.abandoned = true;
    }
  }

  private static boolean endsSoon(Future<Boolean> match)
      throws InterruptedException, ExecutionException {
    try {
      match.get(WATCH_MILLIS, MILLISECONDS);
      return true;
    } catch (TimeoutException running) {
      return false;
    }
  }

  private LimitException failure(String problem, String text) {
    return new LimitException(
        "The regular expression "
            + this
            + " "
            + String.format(Locale.ROOT, problem, text.length()));
  }

  @Override
  public String toString() {
    return Texts.shorten(RegexLiteral.print(pattern));
  }

  /** Java's matcher has no hook but the text that it reads. */
  private static final class CountedText implements CharSequence {
    private final String text;
    private final long mostReads;
    long reads;
    volatile boolean abandoned;

    CountedText(String text, long mostReads) {
      this.text = text;
      this.mostReads = mostReads;
    }

    @Override
    public char charAt(int index) {
      if (++reads > mostReads || abandoned) {
        throw STOPPED;
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  private static final class Stopped extends RuntimeException {
    Stopped() {
      super(null, null, false, false);
    }
  }
}
