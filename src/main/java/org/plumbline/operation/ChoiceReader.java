package org.plumbline.operation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;

/** Reads one of a parameter's choices, in any case, and refuses any other word with the list. */
record ChoiceReader<T>(String parameter, Map<String, T> byWord)
    implements Function<String, @Nullable T> {
  @Override
  public T apply(String text) {
    for (Map.Entry<String, T> choice : byWord.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(text.strip())) {
        return choice.getValue();
      }
    }
    throw new BadInputException(
        Message.of(
            "%s must be %s, not '%s'",
            Message.option(parameter), Phrases.either(List.copyOf(byWord.keySet())), text));
  }
}
