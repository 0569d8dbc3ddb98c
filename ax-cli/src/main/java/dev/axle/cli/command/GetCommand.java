package dev.axle.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.cli.support.ElementCommand;
import dev.axle.cli.support.ElementDetails;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.internal.text.Names;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Prints the bare value of an attribute.")
public final class GetCommand extends ElementCommand {
  @Parameters(
      index = "2",
      paramLabel = "ATTRIBUTE",
      description = "Such as value, or string_for_range.")
  private String name = "";

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "PARAMETER",
      description =
          "A number, START,LENGTH for a range, X,Y for a point, or COLUMN,ROW for a cell.")
  private @Nullable String parameter;

  private @Nullable Attribute<?> withParameter;

  @Override
  protected void check() {
    if (parameter != null) {
      withParameter = ParameterizedAttribute.named(name).parseAt(parameter);
    } else {
      checkArgument(
          ParameterizedAttribute.values().stream()
              .noneMatch(each -> Names.key(each.name()).equals(Names.key(name))),
          "%s takes a parameter. Add it; a range is START,LENGTH.",
          name);
    }
  }

  @Override
  protected void actOn(Locator target) {
    Element element = target.element();
    Attribute<?> attribute = withParameter != null ? withParameter : element.attribute(name);
    Object value = element.get(attribute);
    if (!value.equals(List.of())) {
      out.value(value instanceof Map<?, ?> ? ElementDetails.show(value) : Attribute.format(value));
    }
  }
}
