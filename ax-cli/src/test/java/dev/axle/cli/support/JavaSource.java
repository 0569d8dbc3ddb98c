package dev.axle.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles generated Java. */
public final class JavaSource {
  private JavaSource() {}

  /** An instance of the public class in that file. */
  public static Object instantiate(Path file) throws IOException, ReflectiveOperationException {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] arguments = {
      "-encoding",
      "UTF-8",
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      file.toString()
    };
    int code = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
    assertThat(code).as(errors.toString(UTF_8)).isZero();
    URL[] folder = {file.getParent().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(folder, JavaSource.class.getClassLoader())) {
      return loader
          .loadClass(MoreFiles.getNameWithoutExtension(file))
          .getConstructor()
          .newInstance();
    }
  }
}
