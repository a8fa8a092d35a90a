package dev.resight.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Writes files whole or not at all. */
final class OutputFiles {
  private OutputFiles() {}

  /** Text that is yet to be written. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Returns where a path leads, so that writing goes through a link and does not replace it. */
  static Path resolve(Path path) throws IOException {
    if (isStream(path)) {
      return path;
    }
    if (Files.exists(path)) {
      return path.toRealPath();
    }
    Path absolute = path.toAbsolutePath();
    Path folder = absolute.getParent();
    return folder != null && Files.exists(folder)
        ? folder.toRealPath().resolve(absolute.getFileName())
        : absolute;
  }

  /** Returns whether it is a pipe or a device, which must be written to and never replaced. */
  static boolean isStream(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /** Returns what follows the last dot of the name, in lower case; empty if there is none. */
  static String extension(@Nullable Path path) {
    String name = path == null ? "" : String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static void write(Path path, Content content) throws IOException {
    Path file = resolve(path);
    if (isStream(file)) {
      try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.WRITE)) {
        content.writeTo(out);
      }
      return;
    }
    Path partial =
        file.resolveSibling(
            ".resight-" + Long.toHexString(new SplittableRandom().nextLong()) + ".part");
    try {
      try (Writer out = Files.newBufferedWriter(partial, StandardOpenOption.CREATE_NEW)) {
        content.writeTo(out);
      }
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
