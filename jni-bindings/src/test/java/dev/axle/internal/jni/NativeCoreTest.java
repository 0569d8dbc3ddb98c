package dev.axle.internal.jni;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class NativeCoreTest {
  private static final FailureFactory FAILURES =
      (kind, message, position) -> new IllegalStateException(kind + ": " + message);

  @Test
  public void aFreshErrorHoldsNoFailure() {
    NativeCore.load(FAILURES);
    try (NativeError error = new NativeError()) {
      assertThat(error.toException(FAILURES)).hasMessage("OK: ");
    }
  }

  @DataProvider
  Object[][] libraries() {
    return new Object[][] {
      {"libxcb-xtest.so.0", "libxcb-xtest0"},
      {"libxkbcommon-x11.so.0", "libxkbcommon-x11-0"},
      {"libdbus-1.so.3", "libdbus-1-3"},
      {"libXau.so.6", "libxau6"}
    };
  }

  @Test(dataProvider = "libraries")
  public void aMissingLibraryIsNamedWithItsPackage(String soname, String debianPackage) {
    var error =
        new UnsatisfiedLinkError("libjniaxle.so: " + soname + ": cannot open shared object");
    assertThat(NativeCore.explain(error)).contains(soname).endsWith("install " + debianPackage);
  }

  @Test
  public void aHandleClosedDuringACallIsFreedOnceAfterIt() {
    List<String> freed = new ArrayList<>();
    NativeHandle<String> handle = new NativeHandle<>("probe", "memory", freed::add);
    handle.run(
        memory -> {
          handle.close();
          assertThat(freed).isEmpty();
        });
    handle.close();
    assertThat(freed).containsExactly("memory");
    assertThatThrownBy(() -> handle.run(freed::add)).hasMessage("The probe is closed.");
  }
}
