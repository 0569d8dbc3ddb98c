package dev.axle.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.internal.text.FormattedValues;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A field may dress up the value that it was given, but not change it. */
public final class FormattedValuesTest {
  @DataProvider
  Object[][] texts() {
    return new Object[][] {
      {"1,234", "1234", true},
      {"1.234,50\u00a0€", "1234.5", true},
      {"$-7.00", "-7", true},
      {"08:05", "8:05", true},
      {"2024-05-07", "2024-5-7", true},
      {"1,235", "1234", false},
      {"1,234", "1234.5", false},
      {"12,34", "1234", false},
      {"7", "007", false},
      {"120", "12", false},
      {"8:05", "08:05", false},
      {"ab", "a b", false},
      {"", "0", false},
    };
  }

  @Test(dataProvider = "texts")
  public void tellsFormattingFromAChange(String shown, String given, boolean same) {
    assertThat(FormattedValues.shows(shown, given)).isEqualTo(same);
  }
}
