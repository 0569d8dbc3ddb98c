package dev.axle.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh. The build puts it in the archive. */
public final class Completion {
  private Completion() {}

  public static void main(String[] arguments) {
    System.out.print(AutoComplete.bash("ax", Main.overview()));
  }
}
