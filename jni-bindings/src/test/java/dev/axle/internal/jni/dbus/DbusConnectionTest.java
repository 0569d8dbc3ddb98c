package dev.axle.internal.jni.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.internal.jni.FailureFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

@Test(timeOut = 120_000)
public class DbusConnectionTest {
  private static final Duration TIMEOUT = Duration.ofSeconds(60);
  private static final String BUS = "org.freedesktop.DBus";
  private static final FailureFactory FAILURES =
      (kind, message, position) -> new RuntimeException(kind + ": " + message);

  private final List<DbusConnection> opened = new ArrayList<>();
  private Process daemon;
  private String address;
  private DbusConnection connection;

  @BeforeMethod
  void startBus() throws IOException {
    daemon =
        new ProcessBuilder(
                "dbus-daemon",
                "--session",
                "--nofork",
                "--print-address",
                "--address=unix:tmpdir=/tmp")
            .start();
    address = daemon.inputReader(UTF_8).readLine();
    connection = join();
  }

  @AfterMethod(alwaysRun = true)
  void stopBus() throws InterruptedException {
    opened.forEach(DbusConnection::close);
    opened.clear();
    daemon.destroy();
    daemon.waitFor();
  }

  private DbusConnection join() {
    opened.add(DbusConnection.toBus(address, TIMEOUT, FAILURES));
    return opened.get(opened.size() - 1);
  }

  /** A call to a client that never reads, as a stopped application does not. */
  private DbusCall unansweredCall() {
    join().call(requestName("org.example.Silent"), TIMEOUT);
    return new DbusCall("org.example.Silent", "/", "org.example.Silent", "Ask", "", List.of());
  }

  private static DbusCall requestName(String name) {
    return new DbusCall(BUS, "/", BUS, "RequestName", "su", List.of(name, 0));
  }

  public void threadsThatShareAConnectionGetTheirOwnReplies() {
    IntStream.range(0, 64)
        .parallel()
        .forEach(
            i -> {
              DbusCall present = DbusCall.toBus("NameHasOwner", BUS);
              DbusCall absent = DbusCall.toBus("NameHasOwner", "org.example.N" + i);
              List<DbusCall> calls =
                  i % 2 == 0 ? List.of(present, absent) : List.of(absent, present);
              assertThat(connection.call(calls, TIMEOUT))
                  .map(reply -> reply.<Boolean>read(DbusReader::nextBoolean))
                  .containsExactly(i % 2 == 0, i % 2 != 0);
            });
  }

  public void aReplyOfTheWrongTypeReadsAsNothing() {
    DbusReply names = connection.call(DbusCall.toBus("ListNames"), TIMEOUT);
    assertThat(names.<Integer>read(DbusReader::nextInt)).isNull();
    assertThat(names.<List<String>>read(in -> in.nextList(DbusReader::nextString))).contains(BUS);
  }

  public void textThatDbusCannotCarryIsRefused() {
    DbusReply reply = connection.call(DbusCall.toBus("NameHasOwner", "a\0b"), TIMEOUT);
    assertThat(reply.isError("InvalidArgs")).isTrue();
  }

  public void silenceEndsAtTheTimeoutAndTheConnectionStillWorks() {
    DbusCall silent = unansweredCall();
    assertThatThrownBy(() -> connection.call(silent, Duration.ofMillis(50)))
        .hasMessage("NOT_RESPONDING: No reply came for 0.05 s.");
    assertThat(connection.isSettled()).isFalse();
    assertThat(connection.call(DbusCall.toBus("GetId"), TIMEOUT).isError()).isFalse();
    assertThat(connection.isSettled()).isTrue();
  }

  public void aLaterReplyCanOvertakeACallThatBlocks() {
    List<DbusCall> calls = List.of(unansweredCall(), DbusCall.toBus("GetId"));
    assertThat(connection.callUntilAnyReply(calls, TIMEOUT)).isNull();
  }

  public void anInterruptEndsACall() {
    DbusCall silent = unansweredCall();
    Thread caller = Thread.currentThread();
    new Thread(caller::interrupt).start();
    assertThatThrownBy(() -> connection.call(silent, Duration.ofDays(1)))
        .hasMessageStartingWith("INTERRUPTED");
    assertThat(Thread.interrupted()).isTrue();
  }

  public void aCallGetsPastAThreadThatWaitsForSignals() {
    CompletableFuture<String> owned =
        CompletableFuture.supplyAsync(
            () -> {
              while (true) {
                for (DbusSignal signal : connection.awaitSignals(Duration.ofDays(1)).received()) {
                  String name = signal.body().read(DbusReader::nextString);
                  if (signal.member().equals("NameAcquired") && name.startsWith("org.")) {
                    return name;
                  }
                }
              }
            });
    connection.call(requestName("org.example.Mine"), TIMEOUT);
    assertThat(owned.join()).isEqualTo("org.example.Mine");
  }

  public void anAcceptedCallIsAnsweredLater() {
    DbusConnection service = join();
    service.acceptCalls();
    Map<String, DbusCall.Variant> options =
        Map.of(
            "n",
            new DbusCall.Variant("u", 7),
            "list",
            new DbusCall.Variant("as", List.of("a", "b")));
    DbusCall ask =
        new DbusCall(service.uniqueName(), "/x", "org.example.X", "Ask", "a{sv}", List.of(options));
    CompletableFuture<DbusReply> reply =
        CompletableFuture.supplyAsync(() -> connection.call(ask, TIMEOUT));

    DbusSignal call =
        Stream.generate(() -> service.awaitSignals(TIMEOUT).received())
            .flatMap(List::stream)
            .filter(message -> message.serial() != 0)
            .findFirst()
            .orElseThrow();
    Map<String, DbusReply> received = call.body().read(DbusReader::nextDictionary);
    assertThat(call.sender()).isEqualTo(connection.uniqueName());
    assertThat(received.get("n").<Integer>read(DbusReader::nextInt)).isEqualTo(7);
    assertThat(received.get("list").<List<String>>read(in -> in.nextList(DbusReader::nextString)))
        .containsExactly("a", "b");

    service.reply(call, "Grüße");
    assertThat(reply.join().<String>read(DbusReader::nextString)).isEqualTo("Grüße");
  }

  public void aDeadBusAndAClosedConnectionAreToldApart() throws InterruptedException {
    daemon.destroy();
    daemon.waitFor();
    DbusCall call = DbusCall.toBus("GetId");
    assertThatThrownBy(() -> connection.call(call, TIMEOUT)).hasMessageStartingWith("GONE");
    connection.close();
    assertThatThrownBy(() -> connection.call(call, TIMEOUT))
        .isInstanceOf(IllegalStateException.class);
  }
}
