package dev.axle.internal.linux.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.internal.linux.pairing.WindowMatcher.AccessibleWindow;
import dev.axle.internal.linux.pairing.WindowMatcher.Pairing;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowInfo.Flag;
import dev.axle.model.Rect;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.testng.annotations.Test;

public class WindowMatcherTest {
  private static final long PID = 700;
  private static final Rect LEFT = new Rect(10, 40, 400, 300);
  private static final Rect RIGHT = new Rect(600, 40, 400, 300);

  @Test
  public void theTitleCountsForMoreThanTheShape() {
    WindowInfo sameShape = window(1, "Notes", LEFT);
    WindowInfo sameTitle = window(2, "Editor", new Rect(500, 500, 90, 20));
    assertThat(match(at("Editor", LEFT), sameShape, sameTitle)).isEqualTo(sameTitle);
  }

  @Test
  public void thePositionSeparatesWindowsOfOneTitleAndSize() {
    WindowInfo left = window(1, "Editor", LEFT);
    WindowInfo right = window(2, "Editor", RIGHT);
    assertThat(match(at("Editor", LEFT), left, right)).isEqualTo(left);
    assertThat(match(at("Editor", RIGHT), left, right)).isEqualTo(right);
  }

  @Test
  public void shapesAreComparedAtTheScaleOfTheDisplay() {
    WindowInfo doubled = window(1, "Editor", new Rect(1200, 80, 800, 600));
    WindowInfo near = window(2, "Editor", new Rect(590, 40, 400, 300));
    assertThat(match(at("Editor", RIGHT), near, doubled)).isEqualTo(doubled);
  }

  @Test
  public void aToolkitMayReportTheFrameOrWhatIsInsideIt() {
    Rect frame = new Rect(9, 20, 402, 321);
    WindowInfo framed = new WindowInfo(1, PID, "Editor", LEFT, LEFT, frame, 0, Set.of());
    WindowInfo between = window(2, "Editor", new Rect(10, 30, 400, 310));
    assertThat(match(at("Editor", frame), between, framed)).isEqualTo(framed);
    assertThat(match(at("Editor", LEFT), between, framed)).isEqualTo(framed);
  }

  @Test
  public void withoutScreenCoordinatesOnlyTheProportionsCount() {
    WindowInfo atTheCorner = window(1, "Editor", new Rect(0, 0, 400, 280));
    WindowInfo right = window(2, "Editor", RIGHT);
    var unplaced = new AccessibleWindow("Editor", new Rect(0, 0, 400, 300), false, false, true, 0);
    assertThat(match(unplaced, atTheCorner, right)).isEqualTo(right);
  }

  @Test
  public void theFocusSeparatesWindowsThatLookAlike() {
    WindowInfo behind = window(1, "Editor", LEFT);
    WindowInfo active = window(2, "Editor", LEFT, Flag.ACTIVE);
    assertThat(match(new AccessibleWindow("Editor", LEFT, true, true, true, 0), behind, active))
        .isEqualTo(active);
    assertThat(match(new AccessibleWindow("Editor", null, true, false, true, 0), active, behind))
        .isEqualTo(behind);
  }

  @Test
  public void aWindowUnderAnotherTitleMatchesUnlessASiblingHasThatTitle() {
    WindowInfo siblings = window(1, "Editor", LEFT);
    WindowInfo alert = window(2, "Really quit?", RIGHT);
    List<AccessibleWindow> both = List.of(at("Question", LEFT), at("Editor", LEFT));

    assertThat(pair(both, siblings, alert).get(0).window()).isEqualTo(alert);
    assertThat(pair(both, siblings)).containsOnlyKeys(1);
  }

  @Test
  public void anUntitledDialogGetsTheWindowThatIsLeft() {
    WindowInfo main = window(1, "notes", LEFT);
    WindowInfo dialog = window(2, "notes", RIGHT);

    assertThat(pair(List.of(at("", RIGHT), at("notes", LEFT)), main, dialog))
        .isEqualTo(Map.of(0, new Pairing(dialog, List.of()), 1, new Pairing(main, List.of())));
  }

  @Test
  public void lookAlikesStayInDoubtUntilAllButOneAreProved() {
    WindowInfo first = window(1, "Editor", LEFT);
    WindowInfo second = window(2, "Editor", RIGHT);
    var unplaced = new AccessibleWindow("Editor", LEFT, false, false, true, 0);
    var proved = new AccessibleWindow("Editor", LEFT, false, false, true, 2);

    assertThat(pair(List.of(unplaced, unplaced), first, second))
        .isEqualTo(
            Map.of(
                0, new Pairing(first, List.of(first, second)),
                1, new Pairing(second, List.of(second, first))));
    assertThat(pair(List.of(proved, unplaced), first, second))
        .isEqualTo(Map.of(0, new Pairing(second, List.of()), 1, new Pairing(first, List.of())));
  }

  @Test
  public void positionsMayBeScaledFromTheCornerOfAMonitor() {
    WindowInfo near = window(1, "Editor", new Rect(1000, 60, 300, 300));
    WindowInfo far = window(2, "Editor", new Rect(1450, 60, 300, 300));

    assertThat(match(at("Editor", new Rect(1000, 40, 200, 200)), far, near)).isEqualTo(near);
  }

  @Test
  public void aPopUpIsNeverAMatch() {
    assertThat(match(at("Editor", LEFT), window(1, "Editor", LEFT, Flag.POP_UP))).isNull();
  }

  @Test
  public void anApplicationOwnsTheWindowsOfItsProcess() {
    WindowInfo own = window(1, "Editor", LEFT);
    WindowInfo namesake = new WindowInfo(2, PID + 1, "Editor", LEFT, LEFT, LEFT, 0, Set.of());
    assertThat(WindowMatcher.ownedBy(PID, List.of(own, namesake), () -> List.of("Editor")))
        .containsExactly(own);
  }

  @Test
  public void aSandboxedApplicationOwnsTheWindowsWithItsTitles() {
    WindowInfo titled = window(1, "Editor", LEFT);
    List<WindowInfo> all = List.of(titled, window(2, "", LEFT), window(3, "Mail", LEFT));
    assertThat(WindowMatcher.ownedBy(PID + 1, all, () -> List.of("Editor", "")))
        .containsExactly(titled);
  }

  private static WindowInfo match(AccessibleWindow window, WindowInfo... own) {
    Pairing pairing = pair(List.of(window), own).get(0);
    return pairing == null ? null : pairing.window();
  }

  private static Map<Integer, Pairing> pair(List<AccessibleWindow> windows, WindowInfo... own) {
    List<Rect> monitors = List.of(new Rect(0, 0, 1000, 800), new Rect(1000, 0, 1000, 800));
    return WindowMatcher.match(windows, List.of(own), monitors);
  }

  private static AccessibleWindow at(String title, Rect extents) {
    return new AccessibleWindow(title, extents, true, false, true, 0);
  }

  private static WindowInfo window(int id, String title, Rect shape, Flag... flags) {
    return new WindowInfo(id, PID, title, shape, shape, shape, 0, Set.of(flags));
  }
}
