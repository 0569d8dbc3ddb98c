package dev.axle.desktop;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.model.Element;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.internal.input.MouseDriver;
import java.util.List;

/** A pinch or a rotation, and the room that its two fingers need on an element. */
sealed interface TwoFingerGesture {
  /** The farthest that a finger goes from the centre, in pixels. */
  int LONGEST_REACH = 200;

  /** How a step names it, before its target. */
  String verb();

  /** The distance from the centre to the nearest edge that a finger travels towards. */
  int room(Rect frame);

  /** The part of the reach at which the fingers come down. */
  double start();

  void perform(MouseDriver driver, Point centre, int reach);

  /** Keeps a margin, since a touch near an edge may resize a window or grab a scroll bar. */
  default int reach(Element element, Point centre) {
    Rect frame = element.visibleFrame();
    int above = centre.y() - frame.y();
    int left = centre.x() - frame.x();
    int across = Math.min(left, frame.width() - left);
    int down = Math.min(above, frame.height() - above);
    Rect around = new Rect(centre.x() - across, centre.y() - down, 2 * across, 2 * down);
    return Math.max(1, Math.min(LONGEST_REACH, room(around) * 4 / 5));
  }

  /** Where the fingers come down. All later touches go to what is there. */
  default List<Point> landings(Element element, Point centre) {
    int offset = (int) Math.round(reach(element, centre) * start());
    return List.of(centre.plus(-offset, 0), centre.plus(offset, 0));
  }

  /** Moves the fingers apart or together on a horizontal line. */
  record Pinch(double scale) implements TwoFingerGesture {
    public Pinch {
      checkArgument(
          scale >= 0.05 && scale <= 20, "The scale of a pinch must be from 0.05 to 20: %s", scale);
    }

    @Override
    public String verb() {
      return "pinch by " + scale;
    }

    @Override
    public int room(Rect frame) {
      return frame.width() / 2;
    }

    @Override
    public double start() {
      return Math.min(1, 1 / scale);
    }

    @Override
    public void perform(MouseDriver driver, Point centre, int reach) {
      driver.pinch(centre, reach, scale);
    }
  }

  /** Moves the fingers along a circle. */
  record Rotation(double degrees) implements TwoFingerGesture {
    public Rotation {
      checkArgument(
          Math.abs(degrees) <= 3600, "A rotation must be from -3600 to 3600 degrees: %s", degrees);
    }

    @Override
    public String verb() {
      return "rotate by " + degrees + "°";
    }

    @Override
    public int room(Rect frame) {
      return Math.min(frame.width(), frame.height()) / 2;
    }

    @Override
    public double start() {
      return 1;
    }

    @Override
    public void perform(MouseDriver driver, Point centre, int reach) {
      driver.rotate(centre, reach, degrees);
    }
  }
}
