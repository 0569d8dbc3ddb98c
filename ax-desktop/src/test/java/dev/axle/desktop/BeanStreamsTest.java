package dev.axle.desktop;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.LimitException;
import dev.axle.model.UnsupportedException;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SubmissionPublisher;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.testng.annotations.Test;

public class BeanStreamsTest {
  @Test
  public void aPropertyGivesItsValueAndThenEachChangeUntilCancelled() throws Exception {
    JLabel label = new JLabel("first");
    int listeners = label.getPropertyChangeListeners().length;
    RecordingSubscriber subscriber = new RecordingSubscriber(textOf(label).watch(), Long.MAX_VALUE);
    EventQueue.invokeAndWait(
        () -> {
          label.setToolTipText("another property");
          label.setText(null);
          label.setText("second");
        });
    assertThat(subscriber.next()).isEqualTo("first");
    assertThat(subscriber.next()).isEqualTo("second");
    subscriber.subscription.cancel();
    assertThat(label.getPropertyChangeListeners()).hasSize(listeners);
  }

  @Test
  public void actionEventsArriveUntilCancelled() throws Exception {
    JButton button = new JButton("Go");
    RecordingSubscriber subscriber = new RecordingSubscriber(Streams.actionEvents(button), 1);
    EventQueue.invokeAndWait(() -> button.doClick(0));
    assertThat(((ActionEvent) subscriber.next()).getActionCommand()).isEqualTo("Go");
    subscriber.subscription.cancel();
    assertThat(button.getActionListeners()).isEmpty();
  }

  @Test
  public void aSubscriberThatFallsBehindGetsWhatWasHeldAndThenAnError() throws Exception {
    JLabel label = new JLabel("0");
    RecordingSubscriber subscriber = new RecordingSubscriber(textOf(label).watch(), 0);
    EventQueue.invokeAndWait(
        () -> {
          for (int number = 1; number <= 10_005; number++) {
            label.setText(String.valueOf(number));
          }
        });
    subscriber.subscription.request(Long.MAX_VALUE);
    for (int number = 0; number < 10_000; number++) {
      assertThat(subscriber.next()).isEqualTo(String.valueOf(number));
    }
    assertThat(subscriber.next()).isInstanceOf(LimitException.class);
  }

  @Test
  public void aBindingSetsAComponentOnTheEventThreadUntilItIsClosed() throws Exception {
    JLabel source = new JLabel("first");
    JLabel target = new JLabel();
    int listeners = source.getPropertyChangeListeners().length;
    BlockingQueue<String> sets = new LinkedBlockingQueue<>();
    target.addPropertyChangeListener(
        "text", event -> sets.add(event.getNewValue() + " " + EventQueue.isDispatchThread()));
    Binding binding = Streams.bind(textOf(source).watch(), textOf(target));
    textOf(source).set("second");
    assertThat(sets.poll(30, SECONDS)).isEqualTo("first true");
    assertThat(sets.poll(30, SECONDS)).isEqualTo("second true");
    binding.close();
    assertThat(binding.completion()).isCompleted();
    assertThat(source.getPropertyChangeListeners()).hasSize(listeners);
  }

  @Test
  public void aValueThatIsRefusedEndsTheBindingWithItsFailure() {
    try (var gaps = new SubmissionPublisher<Integer>()) {
      Binding binding = Streams.bind(gaps, BeanProperty.of(new JTextField(), "columns", int.class));
      gaps.submit(-1);
      assertThatThrownBy(() -> binding.completion().toCompletableFuture().get(30, SECONDS))
          .hasCauseInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  public void whatCannotBeWatchedOrSetIsRefusedWithTheReason() {
    JTextField field = new JTextField();
    assertThatThrownBy(() -> BeanProperty.of(field, "txet", String.class))
        .hasMessageContainingAll("no property txet", "toolTipText");
    assertThatThrownBy(() -> BeanProperty.of(field, "text", Boolean.class))
        .hasMessageContaining("is a String, not a Boolean");
    assertThatThrownBy(() -> textOf(field).watch())
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("not a bound property");
    assertThatThrownBy(() -> BeanProperty.of(field, "width", int.class).set(1))
        .hasMessageContaining("read-only");
    assertThatThrownBy(() -> Streams.actionEvents(new JLabel()))
        .hasMessageContaining("addActionListener");
  }

  private static BeanProperty<String> textOf(Object bean) {
    return BeanProperty.of(bean, "text", String.class);
  }

  /** Values, and then the failure if there is one. */
  private static final class RecordingSubscriber implements Flow.Subscriber<Object> {
    private final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
    private Flow.Subscription subscription;

    RecordingSubscriber(Flow.Publisher<?> publisher, long demand) {
      publisher.subscribe(this);
      if (demand > 0) {
        subscription.request(demand);
      }
    }

    Object next() throws InterruptedException {
      return signals.poll(30, SECONDS);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription = given;
    }

    @Override
    public void onNext(Object value) {
      signals.add(value);
    }

    @Override
    public void onError(Throwable failure) {
      signals.add(failure);
    }

    @Override
    public void onComplete() {
      signals.add("completed");
    }
  }
}
