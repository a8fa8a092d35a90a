package dev.resight.report;

import dev.resight.api.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file beside its place and then moves it there, so that nobody sees part of one. */
final class WholeFile {
  /** What goes in a file. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private WholeFile() {}

  static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isDirectory(file)) {
        throw new InputException(
            file.toString(), "This is a folder.", "Give the name of a file to write.");
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device is written to, never replaced.
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
          encode(content, out);
        }
      }
    } catch (IOException failure) {
      throw refusal(file, failure);
    } catch (UncheckedIOException failure) {
      throw refusal(file, Objects.requireNonNull(failure.getCause()));
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    // Files.createTempFile would leave the result readable by its owner alone.
    Path part =
        target.resolveSibling(
            ".resight-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    try {
      try (FileChannel channel =
          FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        keepPermissions(target, part);
        encode(content, Channels.newOutputStream(channel));
        channel.force(false);
      }
      try {
        Files.move(
            part, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } catch (AtomicMoveNotSupportedException unsupported) {
        Files.move(part, target, StandardCopyOption.REPLACE_EXISTING);
      }
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private static void keepPermissions(Path target, Path part) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(part, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      var permissions = Files.getPosixFilePermissions(target);
      // Some mounted drives report permissions but refuse to set any.
      if (!permissions.equals(view.readAttributes().permissions())) {
        view.setPermissions(permissions);
      }
    }
  }

  private static void encode(Content content, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    content.writeTo(out);
    out.flush();
  }

  private static InputException refusal(Path file, IOException failure) {
    return new InputException(
        file.toString(),
        "The file cannot be written: " + reason(failure) + ".",
        "Choose a folder that exists, has room and may be written to, and close the file in other"
            + " programs.");
  }

  /** Returns the cause of a failure in words that do not name the temporary file. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
