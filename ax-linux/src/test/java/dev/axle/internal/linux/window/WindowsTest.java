package dev.axle.internal.linux.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.testng.annotations.Test;

/** The shared window policy, over a display server that is not X11 and lacks some abilities. */
public class WindowsTest {
  private static final Rect FRAME = new Rect(10, 10, 50, 40);

  @Test
  public void aChangeReturnsOnlyOnceItHasHappened() {
    try (Windows windows = over(new SlowDriver())) {
      windows.minimize(1);
      assertThat(windows.stacking().get(0).isMinimized()).isTrue();
    }
  }

  @Test
  public void aChangeToAWindowThatHasGoneFails() {
    try (Windows windows = over(new SlowDriver())) {
      assertThatThrownBy(() -> windows.minimize(2)).isInstanceOf(ElementGoneException.class);
    }
  }

  @Test
  public void aMissingAbilityIsNamed() {
    try (Windows windows = over(new SlowDriver())) {
      assertUnsupported(() -> windows.move(1, new Point(0, 0)), "move or resize windows");
      assertUnsupported(() -> windows.resize(1, new Size(9, 9)), "move or resize windows");
      assertUnsupported(() -> windows.capture(FRAME), "take pictures");
      assertUnsupported(() -> windows.highlight(FRAME), "draw a highlight");
    }
  }

  @Test
  public void picturesNeedNoWindowListAndAreCutToTheScreen() {
    ScreenCapture capture =
        area -> new BufferedImage(area.width(), area.height(), BufferedImage.TYPE_INT_RGB);
    try (Windows windows = new Windows(new FakeDisplay(Optional.empty(), Optional.of(capture)))) {
      assertThat(windows.capture(new Rect(90, 0, 50, 50)).getWidth()).isEqualTo(10);
      assertUnsupported(windows::stacking, "reach windows");
      assertUnsupported(() -> windows.listen(event -> {}), "reach windows");
    }
  }

  private static Windows over(WindowDriver driver) {
    return new Windows(new FakeDisplay(Optional.of(driver), Optional.empty()));
  }

  private static void assertUnsupported(ThrowingCallable call, String action) {
    assertThatThrownBy(call).isInstanceOf(UnsupportedException.class).hasMessageContaining(action);
  }

  private record FakeDisplay(Optional<WindowDriver> windows, Optional<ScreenCapture> capture)
      implements DisplayConnection {
    @Override
    public Size screenSize() {
      return new Size(100, 100);
    }

    @Override
    public Optional<WindowMover> mover() {
      return Optional.empty();
    }

    @Override
    public Optional<Overlay> overlay() {
      return Optional.empty();
    }

    @Override
    public Optional<String> property(String name) {
      return Optional.empty();
    }

    @Override
    public void close() {}
  }

  /** Has one window, which shows as minimized only at the third listing after the request. */
  private static final class SlowDriver implements WindowDriver {
    private final AtomicInteger listingsLeft = new AtomicInteger(Integer.MAX_VALUE);

    @Override
    public List<WindowInfo> stacking() {
      var flag =
          listingsLeft.decrementAndGet() > 0 ? WindowInfo.Flag.SHOWING : WindowInfo.Flag.MINIMIZED;
      return List.of(new WindowInfo(1, 0, "", FRAME, FRAME, FRAME, 0, Set.of(flag)));
    }

    @Override
    public void minimize(int id) {
      listingsLeft.set(3);
    }

    @Override
    public ChangeSignal watch() {
      Semaphore closed = new Semaphore(0);
      return new ChangeSignal() {
        @Override
        public boolean awaitChange() {
          closed.acquireUninterruptibly();
          return false;
        }

        @Override
        public void close() {
          closed.release();
        }
      };
    }

    @Override
    public Optional<WindowInfo> topAt(Point point) {
      return Optional.empty();
    }

    @Override
    public void activate(int id) {}

    @Override
    public void raise(int id) {}

    @Override
    public void askToClose(int id) {}
  }
}
