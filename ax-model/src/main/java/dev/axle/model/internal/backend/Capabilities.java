package dev.axle.model.internal.backend;

import dev.axle.model.Attribute;
import dev.axle.model.ParameterizedAttribute;
import java.util.List;
import java.util.Set;

/**
 * What one node offers. The model adds the attributes that it derives.
 *
 * @param attributes those that it has, with or without a value now; the toolkit's own too
 */
public record Capabilities(
    List<Attribute<?>> attributes,
    Set<Attribute<?>> writable,
    List<ParameterizedAttribute<?, ?>> parameterized) {}
