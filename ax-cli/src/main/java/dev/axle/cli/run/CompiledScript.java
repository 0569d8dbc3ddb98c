package dev.axle.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.axle.desktop.Desktop;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the compiler made of a script.
 *
 * @param files the contents of its class files, by path
 */
record CompiledScript(String mainClass, Map<String, byte[]> files) {
  /** A range of a JSR 45 source map: line#file,lineCount:firstCompiledLine,compiledLineCount. */
  private static final Pattern INLINED =
      Pattern.compile("(?m)^(\\d+)#\\d+(?:,\\d+)?:(\\d+)(?:,(\\d+))?$");

  static String pathOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  /**
   * Runs its statements, which are its constructor.
   *
   * @throws InvocationTargetException around what the script throws
   */
  void run(String[] arguments, Supplier<Desktop> desktop) throws ReflectiveOperationException {
    ClassLoader loader = new Loader(files);
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass(mainClass)
        .getConstructor(String[].class, Supplier.class)
        .newInstance(arguments, desktop);
  }

  /** The innermost line of the script that a failure, or else its cause, came through. */
  OptionalInt lineOf(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      byte[] code = files.get(pathOf(frame.getClassName()));
      if (code != null && frame.getLineNumber() > 0) {
        return OptionalInt.of(callSite(code, frame.getLineNumber()));
      }
    }
    return failure.getCause() == null ? OptionalInt.empty() : lineOf(failure.getCause());
  }

  /** Inlined code has line numbers past the file's end, which the class maps to their calls. */
  private static int callSite(byte[] code, int line) {
    String text = new String(code, ISO_8859_1);
    int callSites = text.indexOf("*S KotlinDebug\n");
    if (callSites >= 0) {
      Matcher range = INLINED.matcher(text).region(callSites, text.indexOf("\n*E", callSites));
      while (range.find()) {
        int offset = line - Integer.parseInt(range.group(2));
        if (offset >= 0
            && offset < (range.group(3) == null ? 1 : Integer.parseInt(range.group(3)))) {
          return Integer.parseInt(range.group(1));
        }
      }
    }
    return line;
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> files;

    Loader(Map<String, byte[]> files) {
      super(CompiledScript.class.getClassLoader());
      this.files = files;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] code = files.get(pathOf(name));
      if (code == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, code, 0, code.length);
    }
  }
}
