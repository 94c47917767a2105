package org.plumbline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.Catalogue;
import org.plumbline.layer.parameter.CommonParameters;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns its failures into messages and exit codes. */
@Command(
    name = "plumbline",
    description = "Geometry on the real Earth: geoids, geodesic lines and spheroidal triangles.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private static final int DONE = 0;
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs one command and exits with 0 (done), 2 (bad usage or input) or 1 (anything else). */
  public static void main(String[] args) {
    // With a configuration that sets nothing, the libraries' own log records are not printed.
    System.setProperty("java.util.logging.config.class", Object.class.getName());
    // System.out would swallow a write error, such as a full disk behind a redirection.
    var terminals = new Console.Terminals(ProgressBar.isTerminal(1), ProgressBar.isTerminal(2));
    System.exit(
        run(System.in, new FileOutputStream(FileDescriptor.out), System.err, terminals, args));
  }

  static int run(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Console.Terminals terminals,
      String... args) {
    PrintWriter messages = writer(err);
    Console console = new Console(in, out, messages, terminals);
    return commandLine(args)
        .setOut(writer(out))
        .setErr(messages)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> badUsage(e, console))
        .setExecutionStrategy(parsed -> execute(parsed, console))
        .execute(args);
  }

  /**
   * Only the command that is named, if one is: describing them all takes as long as a small job.
   */
  private static CommandLine commandLine(String... args) {
    CommandLine main = new CommandLine(new Main());
    CommandSyntax.addSharedOptions(main.getCommandSpec());
    List<Catalogue> entries = List.of(Catalogue.values());
    for (Catalogue entry : Catalogue.values()) {
      if (args.length > 0 && entry.command().equals(args[0])) {
        entries = List.of(entry);
      }
    }
    for (Catalogue entry : entries) {
      new CommandSyntax(entry.command(), Subcommand.of(entry), Examples.of(entry))
          .addTo(main.getCommandSpec());
    }
    return main;
  }

  private static int execute(ParseResult parsed, Console console) {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return DONE;
    }
    if (!parsed.hasSubcommand()) {
      console.note(parsed.commandSpec().commandLine().getUsageMessage().stripTrailing());
      return BAD_INPUT;
    }
    CommandSpec named = parsed.subcommand().commandSpec();
    CommandSyntax syntax = (CommandSyntax) named.userObject();
    console.spelling(syntax.spelling());
    Invocation call;
    try {
      call = syntax.typed(console);
      console.options(CommonParameters.jobOptions(call.arguments()));
    } catch (BadInputException e) {
      return badUsage(new ParameterException(named.commandLine(), describe(e), e), console);
    }
    try {
      CrsConverter.files(parsed.subcommand()).forEach(console::reading);
      syntax.command().run(call);
      return DONE;
    } catch (BadInputException e) {
      console.error(e.words().spelledFor(console));
      return BAD_INPUT;
    } catch (IOException e) {
      console.error(describe(e));
    } catch (UncheckedIOException e) {
      console.error(describe(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (OutOfMemoryError e) {
      console.error("out of memory; give Java more, for example with JAVA_OPTS=-Xmx8g");
    } finally {
      console.finish();
    }
    return FAILED;
  }

  private static int badUsage(ParameterException e, Console console) {
    CommandLine command = e.getCommandLine();
    console.error(
        e.getCause() instanceof BadInputException cause
            ? cause.words().spelledFor(console)
            : describe(e));
    UnmatchedArgumentException.printSuggestions(e, command.getErr());
    console.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static String describe(Exception e) {
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"plumbline " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
