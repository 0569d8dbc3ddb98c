package dev.axle.suite.toolkits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.desktop.Locator;
import dev.axle.model.Attribute;
import dev.axle.model.CellIndex;
import dev.axle.model.Element;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Role;
import dev.axle.suite.apps.SampleToolkit;
import dev.axle.suite.apps.TestApp;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A table of 20,000 rows, in the toolkits that expose bare cells. */
public class HugeTableTest extends OnOneDesktop {
  @DataProvider
  Object[][] toolkits() {
    return SampleToolkit.among(SampleToolkit.GTK3, SampleToolkit.QT5, SampleToolkit.QT6);
  }

  @Test(dataProvider = "toolkits")
  void itListsWhatShowsAndReachesAnyCell(SampleToolkit toolkit) {
    try (TestApp ledger = toolkit.launch(desktop, "ledger")) {
      Element table = ledger.app().find(Role.TABLE).element();
      assertThat(table.get(Attribute.ROW_COUNT)).isEqualTo(20_000);
      assertThat(titlesOfRows(table)).hasSizeBetween(5, 30).startsWith("Entry 0", "Entry 1");
      assertThat(cell(table, 1, 19_999).text()).isEqualTo("59997");

      Locator.of(cell(table, 0, 700)).click();
      ledger.log().await("Current = 700");
      assertThat(titlesOfRows(table)).hasSizeBetween(5, 30).contains("Entry 700");
    }
  }

  @Test(dataProvider = "toolkits")
  void aRowNeverComesToMeanAnother(SampleToolkit toolkit) {
    try (TestApp ledger = toolkit.launch(desktop, "ledger")) {
      Element removed = ledger.app().find(Role.ROW, "Entry 1").element();
      Element movedUp = ledger.app().find(Role.ROW, "Entry 2").element();

      ledger.command("remove 1");

      assertThat(removed.exists()).isFalse();
      assertThat(movedUp.cellInColumn("Amount").text()).isEqualTo("6");
      assertThat(ledger.app().find(Role.ROW).nth(2).element()).isEqualTo(movedUp);
    }
  }

  private static Element cell(Element table, int column, int row) {
    return table.get(ParameterizedAttribute.CELL_FOR_COLUMN_AND_ROW, new CellIndex(column, row));
  }

  private static List<String> titlesOfRows(Element table) {
    return table.get(Attribute.ROWS).stream().map(Element::title).toList();
  }
}
