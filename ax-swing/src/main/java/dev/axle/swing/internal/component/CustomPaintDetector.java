package dev.axle.swing.internal.component;

import java.awt.Component;
import java.util.stream.Stream;

/**
 * Detects whether an application paints a component itself. Such a component is a canvas, and an
 * empty stock one is a group.
 */
public final class CustomPaintDetector {
  private static final ClassValue<Boolean> PAINTS_ITSELF =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          if (type.getModule() == Component.class.getModule()) {
            return false;
          }
          return Stream.of(type.getDeclaredMethods())
                  .anyMatch(
                      method ->
                          method.getName().equals("paintComponent")
                              || method.getName().equals("paint"))
              || get(type.getSuperclass());
        }
      };

  private CustomPaintDetector() {}

  public static boolean paintsItself(Component component) {
    return PAINTS_ITSELF.get(component.getClass());
  }
}
