package example;

import static org.testng.Assert.assertEquals;

import dev.axle.testng.Axle;
import dev.axle.testng.OnDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.Test;

@OnDesktop(launch = "mousepad", layout = "de")
public class EditorTest {
  @Test
  public void savesWhatIsTyped() throws IOException {
    String letter = "Grüße aus Köln\nÀ bientôt, 世界\n";
    Path folder = Files.createTempDirectory("letters");
    Path file = folder.resolve("letter.txt");
    try {
      Editor editor = new Editor(Axle.app());
      editor.page().typeLiteral(letter);
      editor.saveAs(file);
      assertEquals(Files.readString(file), letter);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }
}
