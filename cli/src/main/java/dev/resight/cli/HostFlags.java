package dev.resight.cli;

import java.nio.file.Path;

/** The flags that every command has. */
final class HostFlags extends Flags {
  final Flag<Long> seed =
      option("--seed", "N", Long.class, "The seed of everything random; 1 by default.");

  final Flag<Integer> threads =
      option(
          "--threads", "N", Integer.class, "The most threads to use; results never depend on it.");

  final Flag<Path> plugins =
      repeatable(
          "--plugins", "DIR", Path.class, "A folder of plugin jars, or one jar. Repeatable.");

  final Flag<Boolean> progress =
      negatable("--progress", "Show a bar during long work; on by default on a terminal.");

  final Flag<Boolean> verbose = toggle("--verbose", "Log the engine's steps to standard error.");
}
