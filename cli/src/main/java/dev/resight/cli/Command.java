package dev.resight.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/** A command: its flags, and its work once they are parsed. */
abstract class Command extends Flags {
  private final String description;

  Command(String description) {
    this.description = description;
  }

  /** Does the work and returns the exit status. */
  abstract int run(Session session) throws IOException;

  /** Returns picocli's model of it. */
  final CommandSpec spec(String name) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage().description(description);
    addTo(spec);
    return spec;
  }
}
