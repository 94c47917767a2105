package org.plumbline.io.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;

/** Picks one of the layers or sheets of a file. */
public final class LayerChoice {
  private LayerChoice() {}

  /** The layer that is wanted, or the only one. */
  public static String choose(List<String> layers, @Nullable String wanted) {
    List<String> fitting =
        wanted != null && layers.contains(wanted)
            ? List.of(wanted)
            : layers.stream()
                .filter(name -> wanted == null || name.equalsIgnoreCase(wanted))
                .toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    } else if (layers.isEmpty()) {
      throw new BadInputException("there is no table or vector layer in it");
    }
    throw new BadInputException(
        Message.of(
            "%s; choose with {layer} among %s",
            wanted == null ? "there are several layers" : "there is no layer '" + wanted + "'",
            String.join(", ", layers)));
  }
}
