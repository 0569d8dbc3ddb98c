package dev.axle.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

/** How a process ended. */
public record Result(int code, String out, String err) {
  /** Asserts exit code 0, and gives standard output. */
  public String done() {
    assertThat(code).as("The exit code of %s", this).isZero();
    return out;
  }

  /** Asserts that exit code, no output and no stack trace, and gives standard error. */
  public String failed(int expected) {
    assertThat(code).as("The exit code of %s", this).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).isNotBlank().doesNotContain("\tat ", "Exception");
    return err;
  }
}
