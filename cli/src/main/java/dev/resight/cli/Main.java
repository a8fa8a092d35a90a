package dev.resight.cli;

import dev.resight.api.InputException;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command, and turns what goes wrong into a message and an exit status. */
public final class Main {
  static final int RESULTS = 0;
  static final int BUG = 1;
  static final int BAD_INPUT = 2;
  static final int NOTHING_FITTED = 3;

  private static final String COMMAND_LINE = "resight.commandLine";
  private static final List<String> COMMANDS =
      List.of("fit", "replay", "describe", "types", "simulate", "report", "convert", "mark");

  private Main() {}

  /** Runs the command line and exits. */
  public static void main(String[] args) {
    System.exit(runOnConsole(args));
  }

  static int runOnConsole(String[] args) {
    // No flag is a date or a database, and picocli would load all their classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    return run(args, writer(FileDescriptor.out), writer(FileDescriptor.err));
  }

  /**
   * Runs the command line, with results to {@code out} and all else to {@code err}, and returns the
   * exit status.
   */
  public static int run(String[] args, Writer out, Writer err) {
    PrintWriter errors = new PrintWriter(err, true);
    // The library's messages then name flags, and not Java methods.
    System.setProperty(COMMAND_LINE, "true");
    try {
      int status = execute(args, out, errors);
      out.flush();
      return status;
    } catch (ParameterException usage) {
      errors.println("resight: " + usage.getMessage());
      UnmatchedArgumentException.printSuggestions(usage, errors);
      errors.println(
          "Run '"
              + usage.getCommandLine().getCommandSpec().qualifiedName()
              + " --help' for the options.");
      return BAD_INPUT;
    } catch (InputException bad) {
      bad.problems().forEach(problem -> errors.println("resight: " + problem));
      return BAD_INPUT;
    } catch (IOException | UncheckedIOException failed) {
      String reason = reason(failed);
      // The program that was reading, such as head, has all that it wants.
      if (!reason.contains("Broken pipe")) {
        errors.println(
            "resight: Reading or writing failed: "
                + reason
                + ". Check the place and the free space.");
      }
      return BAD_INPUT;
    } catch (InvalidPathException unnamed) {
      errors.println(
          "resight: "
              + unnamed.getInput()
              + ": It cannot be a file's name here. If it has letters beyond ASCII, set a UTF-8"
              + " locale that is installed, such as LC_ALL=C.UTF-8.");
      return BAD_INPUT;
    } catch (OutOfMemoryError full) {
      errors.println(
          "resight: Java ran out of memory. Give it more, as with RESIGHT_JAVA_OPTS=-Xmx8g, or use"
              + " fewer --threads.");
      return NOTHING_FITTED;
    } catch (RuntimeException | LinkageError | StackOverflowError bug) {
      errors.println(
          "resight: This is a bug in Resight or a plugin. Please report it, with the command and"
              + " the lines below.");
      bug.printStackTrace(errors);
      return BUG;
    } finally {
      System.clearProperty(COMMAND_LINE);
      errors.flush();
    }
  }

  /** Returns the system's words for a failure, without the names of Java's classes. */
  private static String reason(Throwable failure) {
    return failure.getCause() == null
        ? String.valueOf(failure.getMessage())
        : reason(failure.getCause());
  }

  private static int execute(String[] given, Writer out, PrintWriter errors) throws IOException {
    // RMark starts a process for each model and gives no flag, so it need not wait for their
    // parser.
    if (given.length > 1 && given[0].equals("mark") && !hasFlags(given)) {
      try (Session session = new Session(null, out, errors)) {
        return MarkCall.run(List.of(given).subList(1, given.length), session);
      }
    }
    ArgumentFiles expanded = new ArgumentFiles(given);
    String[] args = expanded.arguments.toArray(String[]::new);
    if (args.length == 0 || !COMMANDS.contains(args[0])) {
      return overview(args, out, errors);
    }
    Command command = command(args[0]);
    HostFlags host = command.include(new HostFlags());
    CommandLine line = parser(command.spec("resight " + args[0]));
    if (line.parseArgs(Arrays.copyOfRange(args, 1, args.length)).isUsageHelpRequested()) {
      out.write(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return RESULTS;
    }
    try (Session session = new Session(host, out, errors)) {
      expanded.files.forEach(session.files()::input);
      return command.run(session);
    }
  }

  private static boolean hasFlags(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("-") || arg.startsWith("@")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Answers a line that names no command. Only here are all commands modelled, as each takes time.
   */
  private static int overview(String[] args, Writer out, PrintWriter errors) throws IOException {
    CommandSpec root =
        CommandSpec.create()
            .name("resight")
            .addOption(
                OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version.")
                    .build());
    root.usageMessage()
        .description("Abundance and survival from capture-recapture and mark-resight data.")
        .footer(
            "",
            "Run 'resight COMMAND --help' for a command's options.",
            "Exit status: 0 results, 2 bad input or usage, 3 no model could be fitted, 1 a bug.");
    COMMANDS.forEach(name -> root.addSubcommand(name, command(name).spec(name)));
    CommandLine line = parser(root);
    CommandLine.ParseResult parsed =
        line.parseArgs(Arrays.equals(args, new String[] {"help"}) ? new String[] {"--help"} : args);
    if (parsed.isVersionHelpRequested()) {
      out.write(
          "resight "
              + Objects.requireNonNullElse(
                  Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
              + "\n");
      return RESULTS;
    }
    (parsed.isUsageHelpRequested() ? out : errors)
        .write(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
    return parsed.isUsageHelpRequested() ? RESULTS : BAD_INPUT;
  }

  private static CommandLine parser(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.usageMessage()
        .width(100)
        .longOptionsMaxWidth(26)
        .sortOptions(false)
        .abbreviateSynopsis(true);
    return new CommandLine(spec)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Double.class, new Values.NumberConverter())
        .registerConverter(Charset.class, new Values.CharsetConverter());
  }

  private static Command command(String name) {
    return switch (name) {
      case "fit" -> new FitCommand();
      case "replay" -> new ReplayCommand();
      case "describe" -> new DescribeCommand();
      case "types" -> new TypesCommand();
      case "simulate" -> new SimulateCommand();
      case "report" -> new ReportCommand();
      case "convert" -> new ConvertCommand();
      case "mark" -> new MarkCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /**
   * Unlike {@code System.out}, this reports a full disk, and writes UTF-8 but to a Windows console.
   */
  private static Writer writer(FileDescriptor stream) {
    Optional<Console> console = File.separatorChar == '\\' ? Terminal.console() : Optional.empty();
    Charset charset = console.map(Console::charset).orElse(StandardCharsets.UTF_8);
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
  }
}
