package dev.axle.model.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Says in words why a file could not be used. Java often says it only by an exception's class. */
public final class IoFailures {
  private IoFailures() {}

  /** The reason without the file's name, such as {@code Permission denied}. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "File exists";
    } else if (failure instanceof NotDirectoryException) {
      return "Not a directory";
    } else if (failure instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    return Objects.requireNonNullElse(
        failure instanceof FileSystemException file ? file.getReason() : failure.getMessage(),
        "Input or output failed");
  }
}
