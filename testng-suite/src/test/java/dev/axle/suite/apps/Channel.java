package dev.axle.suite.apps;

/** The test's end of the line to an application: its log comes in, and commands go out. */
interface Channel extends AutoCloseable {
  int port();

  void send(String command);

  @Override
  void close();
}
