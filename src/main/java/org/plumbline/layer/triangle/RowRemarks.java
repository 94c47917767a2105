package org.plumbline.layer.triangle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.triangle.Remark;
import org.plumbline.triangle.Status;

/** What is wrong with one row, as warnings and as the text of the column {@code reason}. */
final class RowRemarks {
  private final Row row;
  private final boolean strict;
  private String faults = "";

  RowRemarks(Row row, boolean strict) {
    this.row = row;
    this.strict = strict;
  }

  /** Runs the reading of a column. Unless strict, a refusal only marks the row as invalid. */
  void read(Column column, Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException e) {
      if (strict) {
        throw e;
      }
      // Without its place, which would make the result depend on the file's name.
      String cause = row.spelled(e.words()).replace(row.place() + ", ", "");
      faults += (faults.isEmpty() ? "" : "; ") + cause;
      row.warn("invalid: the value or sigma of " + column.name() + "; see column reason");
    }
  }

  /** Why the row is invalid; empty if it is not. */
  String faults() {
    return faults;
  }

  /** Warns of each remark, the first under the status; if strict, refuses too few elements. */
  void tell(Status status, List<Remark> warnings) {
    if (strict && status == Status.INSUFFICIENT) {
      throw new BadInputException(Remark.text(warnings));
    }
    String prefix = status == Status.OK ? "" : TriangleJob.word(status) + ": ";
    for (Remark remark : warnings) {
      row.warn(prefix + remark.cause(), remark.size(), remark.figure().replace("%", "%%"));
      prefix = "";
    }
  }

  static @Nullable String reason(List<Remark> remarks) {
    return remarks.isEmpty() ? null : Remark.text(remarks);
  }

  /** What to add to the refusal of an angle that would be in range as a number of gon. */
  static String gonHint(double angle, double most) {
    return angle > most && 0.9 * angle <= most
        ? "; if it is in gon, write (gon) after its name"
        : "";
  }
}
