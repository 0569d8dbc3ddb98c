package dev.axle.suite.bench;

import dev.axle.suite.platform.Machine;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What this JVM holds at one moment, and by how much each part may vary without being a leak. */
record Footprint(List<Part> parts) {
  private static final long MIB = 1024;

  record Part(String name, long amount, long slack) {}

  /** Run the JVM with a heap of fixed size that is touched at the start: see LeakBench. */
  static Footprint now() {
    System.gc();
    long self = ProcessHandle.current().pid();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024;
    long managed =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .map(MemoryPoolMXBean::getUsage)
            .mapToLong(usage -> usage.getCommitted() / 1024)
            .sum();
    return new Footprint(
        List.of(
            new Part("Heap (KiB)", heap, MIB),
            new Part("Native memory (KiB)", residentKib(self) - managed, 4 * MIB),
            new Part("Descriptors", count("/proc/self/fd"), 2),
            new Part("Threads", threads(), 2),
            new Part("Processes", ProcessHandle.current().descendants().count(), 0),
            new Part("Temporary files", count(System.getProperty("java.io.tmpdir")), 0)));
  }

  Footprint withApplication(long pid) {
    List<Part> all = new ArrayList<>(parts);
    all.add(new Part("Application's memory (KiB)", residentKib(pid), 2 * MIB));
    return new Footprint(all);
  }

  /** Prints the two side by side, and returns whether nothing has grown. */
  boolean isFlatSince(Footprint before, String work) {
    System.out.printf("%n| %s | Before | After | Flat |%n|---|---|---|---|%n", work);
    boolean allFlat = true;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      long earlier = before.parts.get(i).amount();
      boolean flat = part.amount() <= earlier + part.slack();
      System.out.printf(
          "| %s | %,d | %,d | %s |%n", part.name(), earlier, part.amount(), flat ? "yes" : "NO");
      allFlat &= flat;
    }
    return allFlat;
  }

  // The JDK keeps the threads that waited for ended processes for a minute.
  private static long threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !thread.getName().startsWith("process reaper"))
        .count();
  }

  private static long residentKib(long pid) {
    return Long.parseLong(
        Machine.processFile(pid, "status").replaceFirst("(?s).*RssAnon:\\s*(\\d+).*", "$1"));
  }

  private static long count(String folder) {
    return Objects.requireNonNull(new File(folder).list()).length;
  }
}
