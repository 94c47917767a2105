package org.plumbline.release;

import java.lang.reflect.Method;
import org.plumbline.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Lists the commands with their flags and arguments. */
final class Commands {
  private Commands() {}

  static Listing offered() throws ReflectiveOperationException {
    // The parser's own model, since the help shows neither arities nor hidden flags.
    Method parser = Main.class.getDeclaredMethod("commandLine", String[].class);
    parser.setAccessible(true);
    return of((CommandLine) parser.invoke(null, (Object) new String[0]));
  }

  static Listing of(CommandLine main) {
    Listing listing = new Listing();
    add(listing, main.getCommandName(), main.getCommandSpec());
    return listing;
  }

  private static void add(Listing listing, String owner, CommandSpec command) {
    for (var option : command.options()) {
      for (String name : option.names()) {
        add(listing, owner, "flag " + name, option);
      }
    }
    for (var argument : command.positionalParameters()) {
      add(listing, owner, "argument " + argument.index(), argument);
    }
    command
        .subcommands()
        .forEach(
            (name, subcommand) -> {
              listing.add(owner, "command " + name);
              add(listing, owner + " " + name, subcommand.getCommandSpec());
            });
  }

  private static void add(Listing listing, String owner, String item, ArgSpec argument) {
    listing.addSupplied(owner, item + ", arity " + argument.arity(), argument.required());
  }
}
