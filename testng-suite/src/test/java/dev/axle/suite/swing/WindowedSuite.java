package dev.axle.suite.swing;

import static dev.axle.desktop.Expect.expect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import dev.axle.suite.apps.AppLog;
import dev.axle.swing.Accessibility;
import dev.axle.testng.SwingWindow;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** A user's tests, which {@link SwingWindowTest} runs in a JVM on a private desktop. */
public class WindowedSuite {
  private final List<String> log = new CopyOnWriteArrayList<>();
  private Locator form;

  @BeforeMethod
  void show() {
    form = SwingWindow.show(this::form);
  }

  @Test(invocationCount = 2)
  void realInputReachesAFormThatNoEarlierTestHasTouched() {
    assertThat(form.element().application().get(Attribute.WINDOWS)).hasSize(1);
    Locator field = expect(form.find(Role.TEXT_FIELD)).toHaveValue("");
    log.clear();
    field.type("Grüße");
    form.find(Role.BUTTON).click();
    Locator.of(form.element().application())
        .find(Role.ALERT)
        .find("static_text[value=\"Grüße\"]")
        .waitFor();
    assertThat(log).contains("lost");
  }

  @Test
  void aModalDialogDoesNotBlockThePress() {
    form.find(Role.BUTTON).press();
    Locator alert = Locator.of(form.element().application()).find(Role.ALERT);
    alert.perform(Action.CONFIRM);
    expect(alert).toBeGone();
  }

  @Test
  void anItemOfAnOpenComboBoxCanBeClicked() {
    Locator box = SwingWindow.show(() -> new JComboBox<>(new String[] {"Red", "Green", "Blue"}));
    box.awaitNotification(
        NotificationKind.STATE_CHANGED,
        heard -> heard.detail().equals("expanded"),
        AppLog.PATIENCE,
        box::press);
    box.find(Role.MENU_ITEM, "Blue").click();
    expect(box).toHaveValue("Blue");
  }

  private JComponent form() {
    JTextField field = new JTextField(10);
    JButton button = new JButton("Greet");
    button.addActionListener(event -> JOptionPane.showMessageDialog(button, field.getText()));
    Accessibility.describe(field).onFocusLost(() -> log.add("lost"));
    JPanel panel = new JPanel();
    panel.add(field);
    panel.add(button);
    return panel;
  }
}
