package dev.axle.swing.internal.node;

import dev.axle.swing.internal.describe.DescriptionData;
import dev.axle.swing.internal.describe.TraitEffect;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleState;
import org.jspecify.annotations.Nullable;

/** Reads the attributes that a description sets. They take precedence over the component's own. */
final class DescribedAttributes {
  private DescribedAttributes() {}

  /** Returns null if the description leaves the attribute open. */
  static @Nullable Object read(
      AccessibleContextNode node, DescriptionData description, String attribute) {
    return switch (attribute) {
      case "identifier" -> description.identifier;
      case "help" -> description.hint == null ? null : description.hint.get();
      case "value" ->
          description.range != null
              ? (Object) description.range.value().getAsDouble()
              : Optional.ofNullable(description.value)
                  .map(Supplier::get)
                  .map(description::conceal)
                  .orElse(null);
      case "selected" ->
          description.traits.keySet().stream()
                  .anyMatch(effect -> effect.adds() == AccessibleState.SELECTED)
              ? node.is(AccessibleState.SELECTED)
              : null;
      case "traits" ->
          description.effects().stream().map(TraitEffect::name).collect(Collectors.joining(" "));
      case "bridged" -> String.valueOf(!description.needsExposing() || description.isExposed());
      case "activation_point" ->
          description.activationPoint == null
              ? null
              : node.scope
                  .toScreen(node.component, new Rectangle(description.activationPoint.get()))
                  .position();
      default -> null;
    };
  }
}
