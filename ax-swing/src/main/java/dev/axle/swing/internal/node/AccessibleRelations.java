package dev.axle.swing.internal.node;

import dev.axle.model.internal.text.Names;
import dev.axle.swing.internal.component.ComponentScope;
import java.awt.Component;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRelation;
import javax.swing.JComponent;

/** Reads the components that a node is related to, by the name of the relation. */
final class AccessibleRelations {
  private AccessibleRelations() {}

  static Map<String, List<SwingNode>> of(AccessibleContextNode node, AccessibleContext context) {
    NodeTree nodeTree = node.nodeTree;
    ComponentScope scope = node.scope;
    Map<String, List<SwingNode>> relations = new LinkedHashMap<>();
    for (AccessibleRelation relation : context.getAccessibleRelationSet().toArray()) {
      List<SwingNode> targets =
          Stream.of(relation.getTarget())
              .filter(target -> target instanceof Component other && scope.holds(other))
              .map(target -> nodeTree.node((Component) target))
              .toList();
      if (!targets.isEmpty()) {
        relations.put(Names.snakeCase(relation.getKey()).replace("labeled", "labelled"), targets);
      }
    }
    // Swing relates a label to its field only once somebody has asked the label.
    if (node instanceof ComponentNode
        && node.component instanceof JComponent swing
        && swing.getClientProperty("labeledBy") instanceof Component label
        && scope.holds(label)) {
      relations.put("labelled_by", List.of(nodeTree.node(label)));
    }
    return relations;
  }
}
