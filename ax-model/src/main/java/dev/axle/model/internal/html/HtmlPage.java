package dev.axle.model.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Base64;

/** Assembles a page that is one file, loads nothing, and runs no script but its own. */
public final class HtmlPage {
  private HtmlPage() {}

  /**
   * The whole document. After the shared page.css come the resources {@code assets.css} and {@code
   * assets.js} beside {@code owner}, where they exist. The script runs at the end of the body.
   */
  public static String render(String title, Html body, Class<?> owner, String assets) {
    String style = resource(HtmlPage.class, "page.css") + resource(owner, assets + ".css");
    String script = resource(owner, assets + ".js");
    String scriptHash =
        Base64.getEncoder().encodeToString(Hashing.sha256().hashString(script, UTF_8).asBytes());
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
        style-src 'unsafe-inline'; script-src 'sha256-%s'">
        %s
        <style>%s</style>
        </head>
        <body>
        %s
        <script>%s</script>
        </body>
        </html>
        """
        .formatted(scriptHash, Html.of("<title>{}</title>", title), style, body, script);
  }

  private static String resource(Class<?> owner, String name) {
    URL url = owner.getResource(name);
    try {
      // A browser hashes the script with line feeds, whatever the checkout made of them.
      return url == null ? "" : Resources.toString(url, UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
