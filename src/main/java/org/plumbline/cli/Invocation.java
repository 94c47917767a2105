package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.parameter.Signature;
import org.plumbline.layer.parameter.TableParameters;
import org.plumbline.layer.text.Notation;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;

/**
 * One run of a command, as it was typed. A command may pass on an altered copy.
 *
 * @param arguments the settings, and any data that come from no file
 * @param files what is named for the parameters that are data
 */
record Invocation(
    Signature signature,
    Arguments arguments,
    Map<Parameter<?>, List<Path>> files,
    Console console) {
  /** All the files that are named for a parameter. */
  List<Path> files(Parameter<?> parameter) {
    return files.getOrDefault(parameter, List.of());
  }

  /** The first file that is named for a parameter; null if there is none. */
  @Nullable Path file(Parameter<?> parameter) {
    return files(parameter).isEmpty() ? null : files(parameter).get(0);
  }

  /** This run with another value of a parameter; null takes it away. */
  Invocation with(Parameter<?> parameter, @Nullable Object given) {
    return new Invocation(signature, arguments.with(parameter, given), files, console);
  }

  /** This run with another file for a parameter; null takes it away. */
  Invocation withFile(Parameter<?> parameter, @Nullable Path file) {
    Map<Parameter<?>, List<Path>> named = new HashMap<>(files);
    named.put(parameter, file == null ? List.of() : List.of(file));
    return new Invocation(signature, arguments, named, console);
  }

  /** How the main table writes its numbers, for one that is typed in place of a file. */
  Notation notation() {
    return signature.tables().get(0).notation(arguments, Notation.USUAL);
  }

  /**
   * Refuses the options that describe the file of a second table.
   *
   * @param needed what is missing, without which they mean nothing
   */
  void refuseDetails(TableParameters table, Message needed) {
    List<String> given = new ArrayList<>();
    for (Parameter<?> detail : FileParameters.detailsOf(table)) {
      if (arguments.has(detail)) {
        given.add(Message.option(detail.name()).spelledFor(console));
      }
    }
    if (!given.isEmpty()) {
      throw new BadInputException(
          Message.of(
              "%s %s %s",
              String.join(" and ", given), given.size() == 1 ? "needs" : "need", needed));
    }
  }
}
