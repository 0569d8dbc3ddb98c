package dev.axle.suite.soak;

/** A verb that went wrong. The report has the seed and the verbs that led to it. */
public record SoakFailure(Kind kind, String report) {
  public enum Kind {
    /** The verb returned, and the application's state is not what it claimed. */
    FALSE_SUCCESS,
    /** The verb threw, although a person could have done it. */
    FLAKE
  }

  @Override
  public String toString() {
    return kind + " " + report;
  }
}
