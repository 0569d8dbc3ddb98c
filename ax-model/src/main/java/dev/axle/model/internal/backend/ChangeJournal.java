package dev.axle.model.internal.backend;

import java.util.List;
import java.util.Optional;

/** A log of the places where an application has announced new elements, roles or titles. */
public interface ChangeJournal {
  /** The present place in the journal, after all that the application has announced so far. */
  long mark();

  /**
   * The tops of the subtrees that have changed since an earlier mark. Empty if that is not known,
   * such as after too many changes.
   */
  Optional<List<Node>> changedSince(long mark);

  /**
   * Like {@link Backend#walk}, for a walk that enters too little to be worth a copy of the tree.
   */
  TreeReader narrowWalk();

  /** Whether it also records elements that appear without showing. */
  boolean tellsOfHiddenElements();
}
