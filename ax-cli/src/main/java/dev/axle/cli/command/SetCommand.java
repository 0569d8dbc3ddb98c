package dev.axle.cli.command;

import dev.axle.cli.support.ElementCommand;
import dev.axle.cli.support.TimeoutOption;
import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.Element;
import dev.axle.model.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Sets an element's value, or another attribute.",
    customSynopsis = "ax set [--timeout SECONDS] APP SELECTOR [ATTRIBUTE] VALUE")
public final class SetCommand extends ElementCommand {
  @Parameters(
      index = "2",
      paramLabel = "VALUE",
      description = "Text, a number, true or false, or START,LENGTH.")
  private String first = "";

  @Parameters(index = "3", arity = "0..1", hidden = true)
  private @Nullable String second;

  @Override
  protected void configure(CommandLine parser) {
    parser.setUnmatchedOptionsArePositionalParams(true);
  }

  @Override
  protected void actOn(Locator target) {
    long start = System.nanoTime();
    Element element = target.element();
    Locator found = target.withTimeout(TimeoutOption.left(target.timeout(), start));
    Attribute<?> attribute = second == null ? Attribute.VALUE : element.attribute(first);
    String text = second == null ? first : second;
    Role role = element.role();
    if (attribute.equals(Attribute.VALUE)
        && (role.isA(Role.TEXT_FIELD) || role.isA(Role.TEXT_AREA))) {
      found.fill(text);
    } else {
      set(found, attribute, text);
    }
  }

  private static <T> void set(Locator target, Attribute<T> attribute, String text) {
    target.set(attribute, attribute.parse(text));
  }
}
