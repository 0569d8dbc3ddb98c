package dev.axle.model;

import static dev.axle.model.Attribute.VALUE;
import static dev.axle.model.NotificationKind.APPLICATION_TERMINATED;
import static dev.axle.model.NotificationKind.VALUE_CHANGED;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class NotificationTest {
  private FakeApp app;
  private FakeNode field;
  private BlockingQueue<Object> received;

  @BeforeMethod
  void showAField() {
    app = new FakeApp();
    field = app.root.add(Role.TEXT_FIELD, "Name").with(VALUE, "a");
    received = new LinkedBlockingQueue<>();
  }

  @AfterMethod
  void close() {
    app.elements.close();
  }

  @Test
  public void anElementHearsItselfAndAnApplicationHearsAll() {
    Subscription own = field.element().subscribe(VALUE_CHANGED);
    Subscription all = app.root.element().subscribe(VALUE_CHANGED);
    FakeNode other = app.root.add(Role.SLIDER, "");
    app.emit(VALUE_CHANGED, other, "");
    assertThatThrownBy(() -> own.await(Duration.ZERO)).isInstanceOf(WaitTimeoutException.class);
    app.emit(VALUE_CHANGED, field, "");
    assertThat(own.await().sender()).isEqualTo(field.element());
    assertThat(all.await().sender()).isEqualTo(other.element());
  }

  @Test
  public void anOverflowIsReportedWhereItHappened() {
    Subscription late =
        field.element().subscribe(Set.of(VALUE_CHANGED), n -> !n.detail().isEmpty());
    for (int i = 0; i < 10_005; i++) {
      app.emit(VALUE_CHANGED, field, i == 9_999 ? "last kept" : "");
    }
    assertThat(late.await().detail()).isEqualTo("last kept");
    assertThatThrownBy(late::await)
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("5 more were lost");
    app.emit(VALUE_CHANGED, field, "afterwards");
    assertThat(late.await().detail()).isEqualTo("afterwards");
  }

  @Test
  public void theEndOfTheApplicationEndsAWait() {
    assertThatThrownBy(
            () ->
                field
                    .element()
                    .awaitNotification(
                        VALUE_CHANGED, () -> app.emit(APPLICATION_TERMINATED, app.root, "")))
        .isInstanceOf(ElementGoneException.class);
    assertThat(app.listeners).isEmpty();
  }

  @Test
  public void aStuckOrThrowingListenerHarmsNoOther() throws InterruptedException {
    CountDownLatch release = new CountDownLatch(1);
    field
        .element()
        .listen(Set.of(VALUE_CHANGED), n -> Uninterruptibles.awaitUninterruptibly(release));
    field.element().listen(Set.of(VALUE_CHANGED), n -> received.add(Integer.valueOf(n.detail())));
    app.emit(VALUE_CHANGED, field, "a planted failure");
    app.emit(VALUE_CHANGED, field, "2");
    assertThat(received.poll(30, SECONDS)).isEqualTo(2);
    release.countDown();
  }

  @Test
  public void allRegistrationsCanBeDroppedAtOnce() {
    Subscription subscription = field.element().subscribe(VALUE_CHANGED);
    field.element().watch(VALUE, received::add);
    app.elements.dropRegistrations();
    assertThat(app.listeners).isEmpty();
    assertThatThrownBy(subscription::await).isInstanceOf(IllegalStateException.class);
  }

  @Test
  public void aStreamGivesTheValueThenEachChangeAndCompletesWhenTheElementGoes()
      throws InterruptedException {
    field.element().watch(VALUE).subscribe(new Recorder());
    assertThat(received.poll(30, SECONDS)).isEqualTo("a");
    field.with(VALUE, "changed in silence");
    assertThat(received.poll(30, SECONDS)).isEqualTo("changed in silence");
    field.gone = true;
    assertThat(received.poll(30, SECONDS)).isEqualTo("complete");
    assertThat(app.listeners).isEmpty();
  }

  @Test
  public void aListenerIsToldOfAnElementsEnd() throws InterruptedException {
    field.element().onGone(() -> received.add(field.gone));
    field.gone = true;
    assertThat(received.poll(30, SECONDS)).isEqualTo(true);
  }

  private final class Recorder implements Flow.Subscriber<Object> {
    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(Object value) {
      received.add(value);
    }

    @Override
    public void onError(Throwable failure) {
      received.add(failure);
    }

    @Override
    public void onComplete() {
      received.add("complete");
    }
  }
}
