package dev.axle.suite.apps;

import java.util.List;
import org.testng.IMethodInstance;
import org.testng.IMethodInterceptor;
import org.testng.ITestContext;

/**
 * With -Daxle.test.short=true, keeps of the group wayland only what is also in wayland-short. A
 * filter by groups would drop the set-up methods of a class that is partly short.
 */
public final class ShortWaylandTests implements IMethodInterceptor {
  @Override
  public List<IMethodInstance> intercept(List<IMethodInstance> tests, ITestContext context) {
    if (!Boolean.getBoolean("axle.test.short")) {
      return tests;
    }
    return tests.stream().filter(ShortWaylandTests::isKept).toList();
  }

  private static boolean isKept(IMethodInstance test) {
    List<String> groups = List.of(test.getMethod().getGroups());
    return !groups.contains("wayland") || groups.contains("wayland-short");
  }
}
