package dev.axle.swing.internal.describe;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A described number with its bounds. It can be set if there is a setter. */
public record NumericRange(
    double min, double max, DoubleSupplier value, @Nullable DoubleConsumer setter) {}
