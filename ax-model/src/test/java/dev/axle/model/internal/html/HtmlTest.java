package dev.axle.model.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.model.Rect;
import java.util.List;
import org.testng.annotations.Test;

public class HtmlTest {
  @Test
  public void textStaysTextInContentAndInAttributes() {
    assertThat(Html.of("<p title=\"{}\">{}</p>", "\"a\" {}", "<b>&\u001b\n"))
        .hasToString("<p title=\"&quot;a&quot; {}\">&lt;b&gt;&amp;\\u001b\n</p>");
  }

  @Test
  public void markupNestsWithoutBeingEscapedAgain() {
    assertThat(Html.of("<ul>{}</ul>", List.of(Html.of("<li>{}</li>", "<"), "<")))
        .hasToString("<ul><li>&lt;</li>&lt;</ul>");
  }

  @Test
  public void anOverlayIsCutToItsPicture() {
    assertThat(HtmlImages.place(new Rect(150, 50, 400, 100), new Rect(100, 100, 200, 200)))
        .isEqualTo("left:25.000%;top:0.000%;width:75.000%;height:25.000%");
  }
}
