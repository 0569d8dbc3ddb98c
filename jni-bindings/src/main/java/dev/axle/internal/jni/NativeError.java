package dev.axle.internal.jni;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.MemberGetter;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Properties;

/** An {@code axle_error} for one call to fill. Open it in a try-with-resources statement. */
@Properties(inherit = NativeCore.class)
@Name("axle_error")
public final class NativeError extends Pointer {
  private static final List<String> KINDS =
      List.of(
          "OK",
          "ARGUMENT",
          "SYNTAX",
          "LIMIT",
          "UNSUPPORTED",
          "NO_DESKTOP",
          "NOT_RESPONDING",
          "GONE",
          "INTERRUPTED",
          "SYSTEM");

  public NativeError() {
    allocate();
  }

  /** Throws the failure that the call left here, if it left one. */
  public void check(FailureFactory failures) {
    if (kind() != 0) {
      throw toException(failures);
    }
  }

  public RuntimeException toException(FailureFactory failures) {
    return failures.create(KINDS.get(kind()), message().getString(UTF_8), errorPosition());
  }

  private native void allocate();

  @MemberGetter
  private native int kind();

  @MemberGetter
  @Name("position")
  private native int errorPosition();

  @MemberGetter
  private native @Cast("char*") BytePointer message();
}
