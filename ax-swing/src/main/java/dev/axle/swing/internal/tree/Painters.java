package dev.axle.swing.internal.tree;

import java.awt.Component;
import java.util.stream.Stream;

/** Tells the components that an application paints itself from empty stock ones. */
final class Painters {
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

  private Painters() {}

  static boolean paintsItself(Component component) {
    return PAINTS_ITSELF.get(component.getClass());
  }
}
