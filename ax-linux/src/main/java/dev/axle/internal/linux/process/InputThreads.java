package dev.axle.internal.linux.process;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The threads in which a process reads and handles its input. */
public final class InputThreads {
  /** Qt and Chromium read Wayland outside the main thread. AWT's main thread does nothing. */
  private static final Pattern READERS = Pattern.compile("(?i)wayland|AWT-");

  private final long pid;
  private final List<String> ids;

  /** Takes the threads that the process has now. */
  public InputThreads(long pid) {
    this.pid = pid;
    String[] all = new File("/proc/" + pid + "/task").list();
    ids =
        Arrays.stream(all == null ? new String[0] : all)
            .filter(
                id ->
                    id.equals(String.valueOf(pid)) || READERS.matcher(read(id, "comm")).lookingAt())
            .toList();
  }

  /** Whether each one waits for something to do, or has ended. A stopped one does neither. */
  public boolean areIdle() {
    return ids.stream().allMatch(id -> "SZX".indexOf(state(id)) >= 0);
  }

  /** Whether a signal or a debugger has stopped the process. */
  public boolean areStopped() {
    return ids.stream().anyMatch(id -> Character.toUpperCase(state(id)) == 'T');
  }

  private char state(String id) {
    String stat = read(id, "stat");
    int state = stat.lastIndexOf(')') + 2;
    return state < stat.length() ? stat.charAt(state) : 'X';
  }

  private String read(String id, String name) {
    return Processes.read(pid, "task/" + id + "/" + name);
  }
}
