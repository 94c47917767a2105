package org.plumbline.io.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/** Settles the names of a table's columns between its header and the option --columns. */
public final class ColumnNames {
  private ColumnNames() {}

  /**
   * A column that the option skips or does not reach is still carried through.
   *
   * @param header empty if the file has none
   * @param width the most cells in a row of data
   */
  public static List<String> of(
      List<String> header, int width, @Nullable String option, String file) {
    List<String> given =
        option == null ? List.of() : List.of(option.strip().split("\\s*,\\s*", -1));
    int count = header.isEmpty() ? width : header.size();
    if (option != null && (given.size() > count || (header.isEmpty() && given.size() < count))) {
      throw new BadInputException(
          "%s: %d columns are named, but the file has %d; write - for each that is not needed"
              .formatted(file, given.size(), count));
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String name = i < given.size() ? given.get(i) : header.get(i);
      boolean skipped = i < given.size() && name.equals("-");
      if (skipped && !header.isEmpty() && !header.get(i).isEmpty()) {
        // The prefix keeps the process from finding the column by its old name.
        names.add("in_" + header.get(i));
      } else {
        names.add(skipped || name.isEmpty() ? "column" + (i + 1) : FormulaGuard.unguard(name));
      }
    }
    return names;
  }
}
