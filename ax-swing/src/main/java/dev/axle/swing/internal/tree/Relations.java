package dev.axle.swing.internal.tree;

import dev.axle.model.internal.text.Names;
import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRelation;
import javax.swing.JComponent;

/** The components that a node is related to, by the name of the relation. */
final class Relations {
  private Relations() {}

  static Map<String, List<SwingNode>> of(ContextNode node, AccessibleContext context) {
    Stage stage = node.stage;
    Map<String, List<SwingNode>> relations = new LinkedHashMap<>();
    for (AccessibleRelation relation : context.getAccessibleRelationSet().toArray()) {
      List<SwingNode> targets =
          Stream.of(relation.getTarget())
              .filter(target -> target instanceof Component other && stage.holds(other))
              .map(target -> stage.node((Component) target))
              .toList();
      if (!targets.isEmpty()) {
        relations.put(Names.snakeCase(relation.getKey()).replace("labeled", "labelled"), targets);
      }
    }
    // Swing relates a label to its field only once somebody has asked the label.
    if (node instanceof ComponentNode
        && node.component instanceof JComponent swing
        && swing.getClientProperty("labeledBy") instanceof Component label
        && stage.holds(label)) {
      relations.put("labelled_by", List.of(stage.node(label)));
    }
    return relations;
  }
}
