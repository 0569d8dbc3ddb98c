package dev.axle.model;

import static dev.axle.model.Attribute.ENABLED;
import static dev.axle.model.Attribute.FRAME;
import static dev.axle.model.Attribute.VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.axle.model.fake.FakeApp;
import dev.axle.model.fake.FakeNode;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class ElementTest {
  private FakeApp app;
  private FakeNode add;

  @BeforeMethod
  void showAButton() {
    app = new FakeApp();
    add =
        app.root
            .add(Role.STANDARD_WINDOW, "Main")
            .with(FRAME, new Rect(0, 0, 800, 240))
            .add(Role.SCROLL_AREA, "")
            .with(FRAME, new Rect(0, 0, 420, 600))
            .add(Role.TOGGLE_BUTTON, "Add")
            .with(FRAME, new Rect(412, 230, 50, 20))
            .with(ENABLED, true)
            .with(Attribute.FOCUSED, false);
  }

  @Test
  public void itDescribesItselfOnOneLine() {
    add.add(Role.IMAGE, "");
    add.add(Role.STATIC_TEXT, "");
    assertThat(add.element())
        .hasToString("ToggleButton \"Add\" (412, 230) 2 children enabled[✔] focused[✘]");
  }

  @Test
  public void whenItHasGoneItStillKnowsWhatItWas() {
    Element element = app.root.element().search(Query.of(Role.BUTTON));
    add.gone = true;
    assertThat(element.exists()).isFalse();
    assertThat(element.role()).isEqualTo(Role.TOGGLE_BUTTON);
    assertThat(element.title()).isEqualTo("Add");
    assertThat(element.pid()).isEqualTo(42);
    assertThat(element).isEqualTo(add.element()).hasToString("ToggleButton \"Add\" (gone)");
    assertThatThrownBy(() -> element.get(FRAME)).isInstanceOf(ElementGoneException.class);
    assertThatThrownBy(() -> add.element().searchAll(Query.any()))
        .isInstanceOf(ElementGoneException.class);
  }

  @Test
  public void itsVisibleFrameIsClippedByItsScrollAreaAndWindow() {
    assertThat(add.element().visibleFrame()).isEqualTo(new Rect(412, 230, 8, 10));
    assertThat(add.element().point()).isEqualTo(new Point(416, 235));
  }

  @Test
  public void derivedAttributesFollowTheirSources() {
    assertThat(add.element().get(Attribute.SUBROLE)).isEqualTo(Role.TOGGLE_BUTTON);
    assertThat(add.element().get(Attribute.SIZE)).isEqualTo(new Size(50, 20));
    assertThat(app.root.element().getOptional(Attribute.SUBROLE)).isEmpty();
  }

  @Test
  public void textBecomesTheKindOfValueThatTheElementHolds() {
    FakeNode slider =
        add.add(Role.SLIDER, "Volume")
            .with(VALUE, 1.0)
            .with(Attribute.MIN_VALUE, 0.0)
            .with(Attribute.MAX_VALUE, 10.0);
    Element element = add.element().child(0);
    element.set(VALUE, "7");
    assertThatThrownBy(() -> element.set(VALUE, 11))
        .hasMessage("slider \"Volume\" takes a number from 0 to 10, not 11.");
    assertThatThrownBy(() -> element.set(VALUE, "loud")).hasMessageContaining("takes a number");
    assertThat(slider.values).containsEntry(VALUE, 7.0);
  }

  @Test
  public void aReadOnlyAttributeAndADisabledElementAreErrors() {
    assertThatThrownBy(() -> add.element().set(Attribute.TITLE, "x"))
        .isInstanceOf(UnsupportedException.class)
        .hasMessageContaining("read-only in Fake 1");
    add.with(ENABLED, false);
    assertThatThrownBy(() -> add.element().perform(Action.PRESS))
        .hasMessageContaining("not enabled");
    assertThat(app.performed).isEmpty();
  }

  @Test
  public void aToolkitsOwnAttributeIsReadByName() {
    add.with(Attribute.custom("xml-roles"), "switch");
    Element element = add.element();
    assertThat((Object) element.get(element.attribute("xml_roles"))).isEqualTo("switch");
    assertThatThrownBy(() -> element.attribute("titel"))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContainingAll("title", "xml-roles");
  }

  @Test
  public void parentsThatFormACycleEnd() {
    app.root.with(Attribute.PARENT, add);
    assertThat(add.element().ancestors()).hasSize(3);
  }
}
