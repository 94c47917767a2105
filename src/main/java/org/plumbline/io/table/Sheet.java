package org.plumbline.io.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells, from a text file or a workbook, before any is known to be the header. */
public interface Sheet {
  /** Starts a pass from the top. */
  Pass open() throws IOException;

  /** What messages call a row. */
  String rowWord();

  /** Whether an empty cell leaves a mark. If not, a short row cannot be read. */
  boolean keepsEmptyCells();

  /** Whether it is usual for a row to stop at its last value. */
  boolean dropsTrailingCells();

  /** One pass over the rows that are not empty. */
  interface Pass extends AutoCloseable {
    @Nullable Line next() throws IOException;

    /** Roughly how much has been read, from 0 to 1; 0 if that is not known. */
    default double fraction() {
      return 0;
    }

    @Override
    void close() throws IOException;
  }

  /**
   * A row.
   *
   * @param number counted from 1, as an editor shows it
   * @param comment whether it began with a comment mark, which the cells omit
   * @param cut whether the file ends inside it
   */
  record Line(long number, List<String> cells, boolean comment, boolean cut) {
    /** The count of cells up to the last that is not empty. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }
}
