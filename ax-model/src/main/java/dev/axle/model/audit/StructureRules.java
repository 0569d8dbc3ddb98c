package dev.axle.model.audit;

import static dev.axle.model.Finding.Severity.ERROR;
import static dev.axle.model.Finding.Severity.WARNING;
import static dev.axle.model.audit.RoleGroups.problemIf;

import dev.axle.model.Attribute;
import dev.axle.model.Role;
import dev.axle.model.Snapshot;
import java.util.List;
import java.util.Optional;

/** The rules about the structure of the tree. */
final class StructureRules {
  static final List<Rule> ALL =
      List.of(
          Rule.of(
                  "table-without-headers",
                  ERROR,
                  "Give each column a header.",
                  StructureRules::withoutHeaders)
              .withWcag("1.3.1")
              .withCure(
                  "GTK", "Title each column with gtk_tree_view_column_set_title(column, \"…\").")
              .withCure(
                  "GTK 4",
                  "Title each column with gtk_column_view_column_set_title(column, \"…\").")
              .withCure(
                  "Qt",
                  "Title each column with table->setHorizontalHeaderLabels(), or in the model's headerData().")
              .withCure(
                  "Swing",
                  "Title each column in the model's getColumnName(), and put the table in a JScrollPane.")
              .withWebCure("Give each column a <th>."),
          Rule.of(
                  "broken-parent-link",
                  WARNING,
                  "Make it name the element that lists it as its parent.",
                  StructureRules::otherParent)
              .withWcag("1.3.1")
              .withCure(
                  "GTK",
                  "Pass the element that lists it to atk_object_set_parent(), or drop that call.")
              .withCure(
                  "GTK 4",
                  "Pass the element that lists it to gtk_accessible_set_accessible_parent().")
              .withCure(
                  "Qt",
                  "Make QAccessibleInterface::parent() agree with child(), and a widget's parent with its place.")
              .withCure(
                  "Swing",
                  "Pass the element that lists it to setAccessibleParent(), or drop that call.")
              .withWebCure("Let only one element name it in aria-owns."));

  private StructureRules() {}

  private static Optional<String> withoutHeaders(Subject subject) {
    // With one column it is a list or a tree, which needs no header.
    if (!subject.isA(Role.TABLE)
        || subject.snapshot().get(Attribute.COLUMN_COUNT).orElse(Integer.MAX_VALUE) < 2) {
      return Optional.empty();
    }
    boolean titled =
        subject.snapshot().values().get(Attribute.COLUMNS) instanceof List<?> headers
            && headers.stream().anyMatch(header -> !header.toString().isBlank());
    return problemIf(
        !titled,
        "This table has no column headers, so a screen reader cannot say what a cell means.");
  }

  private static Optional<String> otherParent(Subject subject) {
    return problemIf(
        subject.snapshot().notes().contains(Snapshot.Note.OTHER_PARENT),
        "This "
            + subject.kind()
            + " is listed by one element but names another as its parent, so a screen reader loses its way.");
  }
}
