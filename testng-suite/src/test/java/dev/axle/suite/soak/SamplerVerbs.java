package dev.axle.suite.soak;

import dev.axle.desktop.Desktop;
import dev.axle.desktop.Locator;
import dev.axle.model.Action;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Makes verbs that a person could do to the sampler in its present state, with their claims. */
final class SamplerVerbs {
  static final List<Function<SamplerVerbs, ClaimedVerb>> KINDS =
      List.of(
          SamplerVerbs::add,
          SamplerVerbs::pressInLongList,
          SamplerVerbs::scrollAndClick,
          SamplerVerbs::clickImage,
          SamplerVerbs::fill,
          SamplerVerbs::fillNotes,
          SamplerVerbs::fillComboBox,
          SamplerVerbs::fillStepper,
          SamplerVerbs::fillReadOnly,
          SamplerVerbs::setText,
          SamplerVerbs::typeOver,
          SamplerVerbs::typeAtEnd,
          SamplerVerbs::focusAndType,
          SamplerVerbs::confirm,
          verbs -> verbs.setNumber(Role.SLIDER, "Volume", 10),
          verbs -> verbs.setNumber(Role.STEPPER, "Quantity", 20),
          verbs -> verbs.step(Role.SLIDER, "Volume", 10),
          verbs -> verbs.step(Role.STEPPER, "Quantity", 20),
          SamplerVerbs::checkBox,
          SamplerVerbs::checkInTable,
          SamplerVerbs::toggleButton,
          SamplerVerbs::radioButton,
          SamplerVerbs::selectInPopUp,
          verbs -> verbs.selectItem(Role.COMBO_BOX, "City", "Oslo", "Lima"),
          SamplerVerbs::selectInList,
          SamplerVerbs::selectInTable,
          SamplerVerbs::selectInTree,
          SamplerVerbs::selectTab,
          SamplerVerbs::disclose,
          SamplerVerbs::chooseCommand,
          SamplerVerbs::chooseOption,
          SamplerVerbs::chooseFromContextMenu,
          SamplerVerbs::openDialog);

  private final Desktop desktop;
  private final SampleToolkit toolkit;
  private final TestApp sampler;
  private final SamplerState state;
  private final Random random;

  SamplerVerbs(
      Desktop desktop, SampleToolkit toolkit, TestApp sampler, SamplerState state, Random random) {
    this.desktop = desktop;
    this.toolkit = toolkit;
    this.sampler = sampler;
    this.state = state;
    this.random = random;
  }

  boolean isDialogOpen() {
    return state.number("Settings opened")
        > state.number("Settings accepted") + state.number("Settings cancelled");
  }

  ClaimedVerb inDialog() {
    Locator dialog = sampler.app().find(Role.DIALOG, "Settings");
    if (random.nextInt(3) == 0) {
      String text = anyText();
      return ClaimedVerb.of(
          "fill Nickname with " + text,
          () -> dialog.find(Role.TEXT_FIELD, "Nickname").fill(text),
          "Nickname = " + text);
    }
    boolean accept = random.nextBoolean();
    String title = accept ? "OK" : "Cancel";
    ClaimedVerb answer = pressOrClick(dialog.find(Role.BUTTON, title), title);
    return ClaimedVerb.of(
        answer.description(),
        () -> {
          answer.call().run();
          dialog.waitUntilGone();
        },
        accept ? "Settings accepted" : "Settings cancelled");
  }

  private ClaimedVerb openDialog() {
    return pressOrClick(
        find(Role.BUTTON, "Open dialog"), "Open dialog", "Open dialog pressed", "Settings opened");
  }

  private ClaimedVerb add() {
    return pressOrClick(
        find(Role.BUTTON, "Add"), "Add", "Add pressed", "Count = " + (state.number("Count") + 1));
  }

  private ClaimedVerb pressInLongList() {
    String item = anyItem();
    return pressOrClick(find(Role.BUTTON, item), item, item + " pressed");
  }

  /** The bare mouse does not scroll, so it hits the item only if scrollTo has shown it. */
  private ClaimedVerb scrollAndClick() {
    String item = anyItem();
    Locator button = find(Role.BUTTON, item);
    return ClaimedVerb.of(
        "scroll to " + item + " and click there",
        () -> {
          button.scrollTo();
          desktop.mouse().click(button.element());
        },
        item + " pressed");
  }

  private ClaimedVerb clickImage() {
    return ClaimedVerb.of("click Logo", find(Role.IMAGE, "Logo")::click, "Logo clicked");
  }

  private ClaimedVerb fill() {
    return fillWith(Role.TEXT_FIELD, anyField(), random.nextInt(5) == 0 ? "" : anyText());
  }

  private ClaimedVerb fillNotes() {
    return fillWith(Role.TEXT_AREA, "Notes", anyText());
  }

  private ClaimedVerb fillComboBox() {
    return fillWith(Role.COMBO_BOX, "City", anyWord());
  }

  private ClaimedVerb fillStepper() {
    return fillWith(Role.STEPPER, "Quantity", String.valueOf(random.nextInt(21)));
  }

  private ClaimedVerb fillWith(Role role, String name, String text) {
    return ClaimedVerb.of(
        "fill " + name + " with \"" + text + "\"",
        () -> find(role, name).fill(text),
        name + " = " + text);
  }

  private ClaimedVerb fillReadOnly() {
    return fillWith(Role.TEXT_FIELD, "Serial", anyWord()).toBeRefused();
  }

  private ClaimedVerb setText() {
    String name = anyField();
    return set(find(Role.TEXT_FIELD, name), name, anyText());
  }

  private ClaimedVerb typeOver() {
    String name = anyField();
    String word = anyWord();
    return ClaimedVerb.of(
        "type " + word + " over " + name,
        () -> find(Role.TEXT_FIELD, name).type("\\CMD+a " + word),
        name + " = " + word);
  }

  private ClaimedVerb typeAtEnd() {
    String name = anyField();
    String word = anyWord();
    return ClaimedVerb.of(
        "type " + word + " at the end of " + name,
        () -> find(Role.TEXT_FIELD, name).type("\\END " + word),
        name + " = " + state.text(name) + word);
  }

  /** The bare keyboard types into whatever has the focus. */
  private ClaimedVerb focusAndType() {
    String name = anyField();
    String word = anyWord();
    return ClaimedVerb.of(
        "focus " + name + " and type " + word,
        () -> {
          find(Role.TEXT_FIELD, name).setFocus();
          desktop.keyboard().type("\\CMD+a " + word);
        },
        name + " = " + word);
  }

  private ClaimedVerb confirm() {
    return ClaimedVerb.of(
        "confirm Name",
        () -> find(Role.TEXT_FIELD, "Name").perform(Action.CONFIRM),
        "Name confirmed");
  }

  private ClaimedVerb setNumber(Role role, String name, int maximum) {
    return set(find(role, name), name, random.nextInt(maximum + 1));
  }

  private ClaimedVerb step(Role role, String name, int maximum) {
    int now = state.number(name);
    boolean up = (random.nextBoolean() && now < maximum) || now == 0;
    Action action = up ? Action.INCREMENT : Action.DECREMENT;
    return ClaimedVerb.of(
        action.name() + " " + name,
        () -> find(role, name).perform(action),
        name + " = " + (up ? now + 1 : now - 1));
  }

  private ClaimedVerb checkBox() {
    boolean onPage = random.nextBoolean() && state.text("Pages").equals("Advanced");
    String name = onPage ? "Verbose" : "Subscribe";
    Locator box = find(Role.CHECK_BOX, name);
    return switch (random.nextInt(4)) {
      case 0 -> flip(box, name);
      case 1 -> set(box, name, random.nextBoolean());
      default -> checkOrUncheck(box, name);
    };
  }

  private ClaimedVerb checkInTable() {
    String folder = anyFolder();
    Locator box = folder(folder).cellInColumn("Shared").find(Role.CHECK_BOX);
    return checkOrUncheck(box, folder + " shared").mayChange("Folders");
  }

  private ClaimedVerb toggleButton() {
    // Before 4.10, GTK exposes a toggle button as a plain one.
    boolean hasState = toolkit != SampleToolkit.GTK4 || toolkit.version().isAtLeast(4, 10);
    Locator bold = find(Role.BUTTON, "Bold");
    return random.nextBoolean() && hasState ? checkOrUncheck(bold, "Bold") : flip(bold, "Bold");
  }

  private ClaimedVerb radioButton() {
    String size = oneOf("Small", "Large");
    Locator radio = find(Role.RADIO_BUTTON, size);
    return random.nextBoolean()
        ? ClaimedVerb.of("check " + size, radio::check, "Size = " + size)
        : pressOrClick(radio, size, "Size = " + size);
  }

  private ClaimedVerb selectInPopUp() {
    Role role = toolkit == SampleToolkit.QUICK ? Role.COMBO_BOX : Role.POP_UP_BUTTON;
    return random.nextBoolean()
        ? selectItem(role, "Colour", "Red", "Green", "Blue")
        : set(find(role, "Colour"), "Colour", oneOf("Red", "Green", "Blue"));
  }

  private ClaimedVerb selectInList() {
    String fruit = oneOf("Apple", "Banana", "Cherry");
    return random.nextBoolean()
        ? selectItem(Role.LIST, "Fruit", fruit)
        : selectOrClick(find(Role.LIST, "Fruit").find(Role.ROW, fruit), "Fruit", fruit);
  }

  private ClaimedVerb selectInTable() {
    String folder = anyFolder();
    return random.nextBoolean()
        ? selectItem(Role.TABLE, "Folders", folder)
        : ClaimedVerb.of("select " + folder, folder(folder)::select, "Folders = " + folder);
  }

  private ClaimedVerb selectInTree() {
    List<String> shown = new ArrayList<>(List.of("Europe", "Asia"));
    if (state.text("Europe").equals("expanded")) {
      shown.addAll(List.of("Norway", "Spain"));
    }
    if (state.text("Asia").equals("expanded")) {
      shown.add("Japan");
    }
    String place = oneOf(shown.toArray(String[]::new));
    return selectOrClick(place(place), "Places", place);
  }

  private ClaimedVerb selectTab() {
    String page = oneOf("General", "Advanced");
    return random.nextBoolean()
        ? ClaimedVerb.of(
            "select " + page + " in Pages",
            () -> sampler.content().find(Role.TAB_GROUP).select(page),
            "Pages = " + page)
        : selectOrClick(find(Role.TAB, page), "Pages", page);
  }

  private ClaimedVerb disclose() {
    String name = oneOf("Europe", "Asia");
    // One in four asks for the state that the row is in already.
    boolean expand = state.text(name).equals("collapsed") == (random.nextInt(4) > 0);
    ClaimedVerb verb =
        expand
            ? ClaimedVerb.of("expand " + name, place(name)::expand, name + " expanded")
            : ClaimedVerb.of("collapse " + name, place(name)::collapse, name + " collapsed");
    return verb.mayChange("Places");
  }

  private ClaimedVerb chooseCommand() {
    return switch (random.nextInt(4)) {
      case 0 -> choose("New chosen", "File", "New");
      case 1 -> choose("Save As… chosen", "File", "Save As");
      case 2 -> choose("Letter chosen", "File", "Recent", "Letter");
      default -> choose("Archive chosen", "File", "Recent", "Older", "Archive");
    };
  }

  private ClaimedVerb chooseOption() {
    String spacing = oneOf("Compact", "Roomy");
    return random.nextBoolean()
        ? choose("Word wrap = " + !state.isOn("Word wrap"), "View", "Word wrap")
        : choose("Spacing = " + spacing, "View", spacing);
  }

  private ClaimedVerb choose(String claim, Object... path) {
    return ClaimedVerb.of(
        "choose " + List.of(path), () -> sampler.app().selectMenuItem(path), claim);
  }

  private ClaimedVerb chooseFromContextMenu() {
    List<String> path = random.nextBoolean() ? List.of("Copy") : List.of("Share", "Mail");
    return ClaimedVerb.of(
        "choose " + path + " from the menu of Card",
        () -> find(Role.BUTTON, "Card").contextMenu(path.toArray()),
        "Card menu opened",
        path.get(path.size() - 1) + " chosen");
  }

  private ClaimedVerb pressOrClick(Locator target, String name, String... claims) {
    return random.nextBoolean()
        ? ClaimedVerb.of("press " + name, target::press, claims)
        : ClaimedVerb.of("click " + name, target::click, claims);
  }

  private ClaimedVerb selectOrClick(Locator item, String container, String name) {
    String claim = container + " = " + name;
    return random.nextBoolean()
        ? ClaimedVerb.of("select " + name, item::select, claim)
        : ClaimedVerb.of("click " + name, item::click, claim);
  }

  private ClaimedVerb flip(Locator box, String name) {
    return pressOrClick(box, name, name + " = " + !state.isOn(name));
  }

  private ClaimedVerb checkOrUncheck(Locator box, String name) {
    // One in four asks for the state that the box is in already.
    boolean on = state.isOn(name) == (random.nextInt(4) == 0);
    return on
        ? ClaimedVerb.of("check " + name, box::check, name + " = true")
        : ClaimedVerb.of("uncheck " + name, box::uncheck, name + " = false");
  }

  private ClaimedVerb selectItem(Role role, String name, String... items) {
    String item = oneOf(items);
    return ClaimedVerb.of(
        "select " + item + " in " + name, () -> find(role, name).select(item), name + " = " + item);
  }

  private static ClaimedVerb set(Locator control, String name, Object value) {
    return ClaimedVerb.of(
        "set " + name + " to " + value, () -> control.set(value), name + " = " + value);
  }

  private Locator find(Role role, String title) {
    return sampler.content().find(role, title);
  }

  private Locator folder(String name) {
    return find(Role.TABLE, "Folders").find(Query.of(Role.ROW).has(Query.of(Role.CELL, name)));
  }

  private Locator place(String name) {
    return find(Role.OUTLINE, "Places").find(Role.ROW, name);
  }

  private String anyField() {
    return oneOf("Name", "Search", "Password");
  }

  private String anyFolder() {
    return oneOf("Inbox", "Calendar", "Contacts");
  }

  private String anyItem() {
    return "Item " + (1 + random.nextInt(40));
  }

  private String anyWord() {
    return oneOf("ada", "Bee", "Zoë", "x-y") + random.nextInt(100);
  }

  private String anyText() {
    return anyWord() + oneOf("", " and more", " 世界", " 😀", " \\CMD+a");
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
