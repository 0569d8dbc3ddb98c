package dev.axle.swing.internal.describe;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleConsumer;
import javax.accessibility.AccessibleValue;

/** Presents a description's numeric range to assistive technology. */
record DescribedValue(DescriptionData description) implements AccessibleValue {
  @Override
  public Number getCurrentAccessibleValue() {
    return range().value().getAsDouble();
  }

  @Override
  public boolean setCurrentAccessibleValue(Number number) {
    DoubleConsumer setter = range().setter();
    double wanted = number.doubleValue();
    if (setter == null
        || !description.context().isEnabled()
        || !(wanted >= range().min() && wanted <= range().max())) {
      return false;
    }
    description.handle(() -> setter.accept(wanted));
    return true;
  }

  @Override
  public Number getMinimumAccessibleValue() {
    return range().min();
  }

  @Override
  public Number getMaximumAccessibleValue() {
    return range().max();
  }

  private NumericRange range() {
    return requireNonNull(description.range);
  }
}
