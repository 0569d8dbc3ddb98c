package dev.axle.model.internal.input;

import java.lang.reflect.Constructor;

/**
 * Puts a {@code Keyboard} or a {@code Mouse} in front of a driver. Their constructors are private,
 * because a public one would show an internal type in the API, so this class uses reflection.
 */
public final class DriverFacades {
  private DriverFacades() {}

  /** A new {@code facade} over {@code driver}. Pass {@code Keyboard.class}. */
  public static <F> F wrap(Class<F> facade, KeyboardDriver driver) {
    return construct(facade, KeyboardDriver.class, driver);
  }

  /** A new {@code facade} over {@code driver}. Pass {@code Mouse.class}. */
  public static <F> F wrap(Class<F> facade, MouseDriver driver) {
    return construct(facade, MouseDriver.class, driver);
  }

  private static <F, D> F construct(Class<F> facade, Class<D> driverType, D driver) {
    try {
      Constructor<F> constructor = facade.getDeclaredConstructor(driverType);
      constructor.setAccessible(true);
      return constructor.newInstance(driver);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          facade.getName() + " takes no driver. Use one version of all of Axle's modules.", e);
    }
  }
}
