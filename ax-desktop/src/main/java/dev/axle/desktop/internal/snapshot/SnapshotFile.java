package dev.axle.desktop.internal.snapshot;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Patch;
import com.google.common.base.CharMatcher;
import dev.axle.model.Attribute;
import dev.axle.model.Snapshot;
import dev.axle.model.SyntaxException;
import dev.axle.model.internal.TextFiles;
import dev.axle.model.internal.text.Contrast;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A snapshot file: one indented line per element. docs/testng.md gives the format. */
public final class SnapshotFile {
  private static final String VERSION = "1";
  private static final String HEADER = "# axle snapshot " + VERSION;
  private static final Pattern ANY_HEADER =
      Pattern.compile("(?i)#\\h*axle\\h+snapshot\\h+(\\d+)\\h*");
  private static final int DEEPEST = 200;
  private static final int DIFF_CONTEXT = 3;

  private final Path file;
  private final String text;
  private final List<SnapshotLine> roots = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final Deque<SnapshotLine> open = new ArrayDeque<>();

  private SnapshotFile(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  /** A missing file reads as an empty one, which fits nothing. */
  public static SnapshotFile read(Path file) {
    SnapshotFile read = new SnapshotFile(file, Files.exists(file) ? TextFiles.read(file) : "");
    List<String> lines = read.text.lines().toList();
    int position = 0;
    for (int i = 0; i < lines.size(); i++) {
      position = read.text.indexOf(lines.get(i), position);
      try {
        read.add(lines.get(i));
      } catch (SyntaxException e) {
        throw new SyntaxException(file + ", line " + (i + 1) + ": " + e.getMessage(), position);
      }
      position += lines.get(i).length();
    }
    return read;
  }

  /** Whether it describes no element. */
  public boolean isEmpty() {
    return roots.isEmpty();
  }

  /** What a tree must be read with to be compared. */
  public Set<Attribute<?>> attributes() {
    Set<Attribute<?>> attributes = new LinkedHashSet<>(VisibleTree.RECORDED);
    attributes.add(Attribute.SHOWING);
    roots.forEach(root -> root.collectAttributes(attributes));
    return attributes;
  }

  public boolean fits(Snapshot tree) {
    return SnapshotLine.fitsAll(roots, List.of(VisibleTree.of(tree)));
  }

  /** A unified diff from the file to what {@link #update} would make of it. */
  public String diff(Snapshot tree) {
    List<String> before = text.lines().toList();
    Patch<String> patch = DiffUtils.diff(before, revised(tree));
    List<String> lines =
        new ArrayList<>(
            UnifiedDiffUtils.generateUnifiedDiff(
                file.toString(), "the application", before, patch, DIFF_CONTEXT));
    for (AbstractDelta<String> delta : patch.getDeltas()) {
      for (int i = 0; i < Math.min(delta.getSource().size(), delta.getTarget().size()); i++) {
        String remark =
            Contrast.remarkOnLine(
                delta.getTarget().getLines().get(i), delta.getSource().getLines().get(i));
        if (!remark.isEmpty()) {
          lines.add(
              "Line " + (delta.getSource().getPosition() + i + 1) + " differs" + remark + ".");
        }
      }
    }
    return String.join("\n", lines);
  }

  /** Rewrites the file so that it fits, with the line ends that it had. */
  public void update(Snapshot tree) {
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    TextFiles.write(file, String.join(lineEnd, revised(tree)) + lineEnd);
  }

  private List<String> revised(Snapshot tree) {
    List<String> lines = new ArrayList<>(text.isEmpty() ? List.of(HEADER) : List.of());
    List<String> elements = SnapshotUpdater.of(roots, VisibleTree.of(tree));
    lines.addAll(isEmpty() ? remarks : elements);
    lines.addAll(isEmpty() ? elements : remarks);
    return lines;
  }

  private void add(String whole) {
    String content = CharMatcher.whitespace().trimLeadingFrom(whole);
    if (content.isEmpty() || content.startsWith("#")) {
      checkVersion(content);
      remarks.add(whole);
      return;
    }
    SnapshotLine line =
        SnapshotLineParser.read(
            remarks, whole.substring(0, whole.length() - content.length()), content);
    remarks.clear();
    while (!open.isEmpty() && width(open.getFirst()) >= width(line)) {
      open.pop();
    }
    List<SnapshotLine> siblings = open.isEmpty() ? roots : open.getFirst().children;
    if (open.isEmpty() && (!roots.isEmpty() || line.isGap())) {
      throw new SyntaxException(
          "A snapshot has one element at the top. Indent the others under it.", 0);
    }
    if (!siblings.isEmpty() && width(siblings.get(0)) != width(line)) {
      throw new SyntaxException(
          "This line is not indented like any of those above it. Line it up with its siblings.", 0);
    }
    if (!open.isEmpty() && open.getFirst().isGap()) {
      throw new SyntaxException("Nothing can be indented under three dots.", 0);
    }
    if (open.size() > DEEPEST) {
      throw new SyntaxException(
          "A snapshot is at most " + DEEPEST + " levels deep. Compare a part of the tree.", 0);
    }
    siblings.add(line);
    open.push(line);
  }

  private static void checkVersion(String comment) {
    Matcher header = ANY_HEADER.matcher(comment);
    if (header.matches() && !header.group(1).equals(VERSION)) {
      throw new SyntaxException(
          "This snapshot has format %s, and this release reads format %s. Use a later Axle."
              .formatted(header.group(1), VERSION),
          0);
    }
  }

  private static int width(SnapshotLine line) {
    return line.indent.replace("\t", "    ").length();
  }
}
