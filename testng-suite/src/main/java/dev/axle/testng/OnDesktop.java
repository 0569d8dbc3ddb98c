package dev.axle.testng;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives each test of a class, or one test method, a private desktop of its own, which {@link Axle}
 * hands out. The desktop starts before the test's {@code @BeforeMethod}s and ends, with all that
 * runs on it, after its {@code @AfterMethod}s. A test that fails leaves a trace. What a method's
 * annotation does not say is taken from its class's. If the desktop or the application cannot
 * start, the test fails with the cause.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface OnDesktop {
  /** A program or the id of a desktop entry, and its arguments, to launch for each test. */
  String[] launch() default {};

  /** A keyboard layout such as {@code de} or {@code us,ru}; {@code us} if none is given. */
  String layout() default "";

  /** The screen's size in device pixels, such as {@code 800x600}; 1280x1024 if none is given. */
  String size() default "";

  /** The scale factor, from 1 to 4; 1 if none is given. */
  int scale() default 0;

  /**
   * The display server: {@code x11}, or {@code sway}, {@code kwin} or {@code gnome} for Wayland;
   * {@code x11} if none is given.
   */
  String session() default "";
}
