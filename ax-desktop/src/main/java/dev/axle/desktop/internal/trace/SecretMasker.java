package dev.axle.desktop.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import dev.axle.model.AxleException;
import dev.axle.model.NoMatchException;
import dev.axle.model.SyntaxException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.text.Texts;
import java.net.URLEncoder;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Remembers the texts that went into one desktop's secure fields, and masks them in other text. */
public final class SecretMasker {
  public static final String MASK = "***";

  /** A shorter secret is masked only where it stands alone, or no word would survive it. */
  private static final int SHORTEST_INSIDE_WORDS = 4;

  private static final int LONGEST_EXCERPT = 80;

  private final Multiset<String> texts = ConcurrentHashMultiset.create();
  private @Nullable Object lastField;
  private String typedSoFar = "";

  public void add(String text) {
    if (!text.isBlank()) {
      texts.add(text);
    }
  }

  /** Takes back one {@link #add} of a text that turned out to be no secret. */
  void withdraw(String text) {
    texts.remove(text);
  }

  /** Adds a text, and what it makes together with those just typed into the same field. */
  synchronized void addTyped(Object field, String text) {
    String before = field.equals(lastField) ? typedSoFar : "";
    lastField = field;
    typedSoFar = before + text;
    add(typedSoFar);
    if (text.length() > 1) {
      add(text);
    } else if (before.length() < SHORTEST_INSIDE_WORDS && !text.isEmpty()) {
      // Typed key by key: its first letters, masked everywhere, would garble all messages.
      withdraw(before);
    }
  }

  List<String> all() {
    return List.copyOf(texts.elementSet());
  }

  /** Masks each secret: as it is, quoted, in an address, and cut short by an ellipsis. */
  public String mask(String text) {
    return replace(text, wholeSecrets(text));
  }

  /** Also masks each word that is a piece of one: an application may echo them key by key. */
  public String maskPieces(String text) {
    BitSet masked = wholeSecrets(text);
    for (String secret : all()) {
      for (int start = 0; start < text.length(); start++) {
        if (isEdge(text, start)) {
          masked.set(start, endOfPiece(text, start, secret));
        }
      }
    }
    return replace(text, masked);
  }

  /** The same failure, or one of its class without the secret that Axle's message would reveal. */
  public RuntimeException mask(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    String masked = mask(message);
    if (masked.equals(message)
        || !(failure instanceof AxleException
            || failure.getClass() == IllegalArgumentException.class)) {
      return failure;
    }
    RuntimeException copy;
    try {
      if (failure instanceof SyntaxException syntax) {
        copy = new SyntaxException(masked, syntax.position());
      } else if (failure instanceof NoMatchException miss) {
        copy = new NoMatchException(miss.reason(), masked);
      } else if (failure instanceof WaitTimeoutException late) {
        copy = new WaitTimeoutException(late.reason(), masked);
      } else {
        copy = failure.getClass().getConstructor(String.class).newInstance(masked);
      }
    } catch (ReflectiveOperationException noSuchConstructor) {
      copy = new AxleException(masked);
    }
    copy.setStackTrace(failure.getStackTrace());
    return copy;
  }

  private BitSet wholeSecrets(String text) {
    BitSet masked = new BitSet();
    for (String secret : all()) {
      String quoted = Texts.quote(secret);
      Stream.of(
              secret,
              Texts.normalize(secret),
              Texts.asRead(secret),
              Texts.escapeControls(secret),
              quoted.substring(1, quoted.length() - 1),
              URLEncoder.encode(secret, UTF_8))
          .distinct()
          .filter(form -> !form.isEmpty())
          .forEach(form -> mark(text, form, masked));
    }
    return masked;
  }

  private static void mark(String text, String form, BitSet masked) {
    for (int at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + 1)) {
      int end = at + form.length();
      if (form.length() >= SHORTEST_INSIDE_WORDS || (isEdge(text, at) && isEdge(text, end))) {
        masked.set(at, end);
      }
    }
    for (int cut = text.indexOf('…'); cut >= 0; cut = text.indexOf('…', cut + 1)) {
      for (int length = Math.min(cut, form.length()); length >= 2; length--) {
        if (text.regionMatches(cut - length, form, 0, length)) {
          masked.set(cut - length, cut);
        }
      }
      // A hint quotes the middle of a long text.
      int end = cut + 1;
      while (end < text.length()
          && end - cut <= LONGEST_EXCERPT
          && form.contains(text.substring(cut + 1, end + 1))) {
        end++;
      }
      if (end - cut > SHORTEST_INSIDE_WORDS) {
        masked.set(cut + 1, end);
      }
    }
  }

  /** The end of the longest piece of the secret from {@code start} to an edge; or {@code start}. */
  private static int endOfPiece(String text, int start, String secret) {
    int longest = start;
    boolean hasLetter = false;
    for (int end = start + 1;
        end <= text.length() && secret.contains(text.substring(start, end));
        end++) {
      hasLetter |= Character.isLetterOrDigit(text.charAt(end - 1));
      boolean endsLine = end == text.length() || text.charAt(end) == '\n';
      if (hasLetter ? isEdge(text, end) : endsLine) {
        longest = end;
      }
    }
    return longest;
  }

  /** Whether that position is not inside a word. */
  private static boolean isEdge(String text, int position) {
    return position == 0
        || position == text.length()
        || !Character.isLetterOrDigit(text.codePointBefore(position))
        || !Character.isLetterOrDigit(text.codePointAt(position));
  }

  private static String replace(String text, BitSet masked) {
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (int start = masked.nextSetBit(0); start >= 0; start = masked.nextSetBit(from)) {
      result.append(text, from, start).append(MASK);
      from = masked.nextClearBit(start);
    }
    return result.append(text, from, text.length()).toString();
  }
}
