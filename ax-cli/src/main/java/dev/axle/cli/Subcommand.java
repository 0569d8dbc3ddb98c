package dev.axle.cli;

import dev.axle.cli.check.CheckCommand;
import dev.axle.cli.command.AppsCommand;
import dev.axle.cli.command.ClickCommand;
import dev.axle.cli.command.DesktopCommand;
import dev.axle.cli.command.DoCommand;
import dev.axle.cli.command.DragCommand;
import dev.axle.cli.command.FindCommand;
import dev.axle.cli.command.GetCommand;
import dev.axle.cli.command.GraphCommand;
import dev.axle.cli.command.MenuCommand;
import dev.axle.cli.command.PressCommand;
import dev.axle.cli.command.ScreenshotCommand;
import dev.axle.cli.command.SetCommand;
import dev.axle.cli.command.TreeCommand;
import dev.axle.cli.command.TypeCommand;
import dev.axle.cli.command.WaitCommand;
import dev.axle.cli.command.WatchCommand;
import dev.axle.cli.console.ConsoleCommand;
import dev.axle.cli.doctor.DoctorCommand;
import dev.axle.cli.inspect.InspectCommand;
import dev.axle.cli.record.RecordCommand;
import dev.axle.cli.run.RunCommand;
import dev.axle.cli.support.AxCommand;
import dev.axle.model.internal.text.Names;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The commands of {@code ax}, in the order of its help. A command's classes load when it is used.
 */
enum Subcommand {
  DESKTOP,
  RUN,
  APPS,
  TREE,
  FIND,
  GET,
  SET,
  PRESS,
  DO,
  MENU,
  CLICK,
  DRAG,
  TYPE,
  WAIT,
  WATCH,
  SCREENSHOT,
  DOCTOR,
  GRAPH,
  RECORD,
  CONSOLE,
  INSPECT,
  CHECK;

  static Subcommand named(String name) {
    for (Subcommand subcommand : values()) {
      if (subcommand.toString().equals(name)) {
        return subcommand;
      }
    }
    List<String> names = Stream.of(values()).map(Subcommand::toString).toList();
    throw new IllegalArgumentException(
        "There is no command %s. Did you mean %s? `ax --help` lists them all."
            .formatted(Texts.quoteBriefly(name), Names.nearest(name, names).get(0)));
  }

  AxCommand create() {
    // Typed as Object, or the verifier would load every command's class to check its kind.
    Object command =
        switch (this) {
          case DESKTOP -> new DesktopCommand();
          case RUN -> new RunCommand();
          case APPS -> new AppsCommand();
          case TREE -> new TreeCommand();
          case FIND -> new FindCommand();
          case GET -> new GetCommand();
          case SET -> new SetCommand();
          case PRESS -> new PressCommand();
          case DO -> new DoCommand();
          case MENU -> new MenuCommand();
          case CLICK -> new ClickCommand();
          case DRAG -> new DragCommand();
          case TYPE -> new TypeCommand();
          case WAIT -> new WaitCommand();
          case WATCH -> new WatchCommand();
          case SCREENSHOT -> new ScreenshotCommand();
          case DOCTOR -> new DoctorCommand();
          case GRAPH -> new GraphCommand();
          case RECORD -> new RecordCommand();
          case CONSOLE -> new ConsoleCommand();
          case INSPECT -> new InspectCommand();
          case CHECK -> new CheckCommand();
        };
    return (AxCommand) command;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
