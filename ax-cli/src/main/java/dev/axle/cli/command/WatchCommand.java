package dev.axle.cli.command;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.axle.model.NotificationKind.APPLICATION_LAUNCHED;
import static dev.axle.model.NotificationKind.OVERFLOW;

import com.google.common.collect.ImmutableMap;
import dev.axle.cli.support.AppCommand;
import dev.axle.cli.support.ExitCode;
import dev.axle.cli.support.JsonLine;
import dev.axle.cli.support.StandardOutput;
import dev.axle.desktop.App;
import dev.axle.model.ElementGoneException;
import dev.axle.model.LimitException;
import dev.axle.model.NotRespondingException;
import dev.axle.model.Notification;
import dev.axle.model.NotificationKind;
import dev.axle.model.Subscription;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Prints an application's notifications as they come, one per line.")
public final class WatchCommand extends AppCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "NOTIFICATION",
      description = "Such as value_changed; all if none is named.")
  private List<String> names = List.of();

  @Option(names = "--json", description = "One JSON object per line.")
  private boolean json;

  @Option(names = "--count", paramLabel = "N", description = "Stops after that many.")
  private long count = Long.MAX_VALUE;

  private final Set<NotificationKind> kinds = new HashSet<>();

  @Override
  protected void check() {
    checkArgument(count >= 1, "--count is 1 or more, not %s.", count);
    names.forEach(name -> kinds.add(NotificationKind.named(name)));
    if (kinds.isEmpty()) {
      kinds.addAll(NotificationKind.values());
      kinds.removeAll(List.of(APPLICATION_LAUNCHED, OVERFLOW));
    }
  }

  @Override
  protected int run(App app) {
    try (Subscription subscription = app.element().subscribe(kinds, any -> true)) {
      // From here on none is missed, so a script can wait for this line before it acts.
      StandardOutput.error("Watching " + app + ". Ctrl-C stops.");
      for (long printed = 0; printed < count && out.flush(); printed++) {
        Notification next = next(subscription);
        out.line(json ? json(next) : next.toString());
      }
    } catch (ElementGoneException ended) {
      StandardOutput.error("The " + app + " has ended.");
    }
    return ExitCode.DONE;
  }

  private static Notification next(Subscription subscription) {
    while (true) {
      try {
        return subscription.await(ChronoUnit.FOREVER.getDuration());
      } catch (LimitException overflow) {
        StandardOutput.error("ax: " + overflow.getMessage());
      }
    }
  }

  private static String json(Notification notification) {
    try {
      return JsonLine.of(
          ImmutableMap.of(
              "notification",
              notification.kind(),
              "detail",
              notification.detail(),
              "sender",
              notification.sender()));
    } catch (NotRespondingException busy) {
      return JsonLine.of(
          ImmutableMap.of("notification", notification.kind(), "detail", notification.detail()));
    }
  }
}
