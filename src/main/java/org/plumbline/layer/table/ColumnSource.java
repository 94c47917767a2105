package org.plumbline.layer.table;

import java.util.List;
import org.plumbline.layer.text.Header;

/** Where the values of one column of a {@link Table} come from. */
public interface ColumnSource {
  /** The attributes that hold the value and nothing else, so that a result may replace them. */
  List<Header> headers();

  /** The attributes whose decimals the value needs: of degrees, minutes and seconds, the last. */
  default List<Header> fractional() {
    List<Header> headers = headers();
    return headers.subList(Math.max(0, headers.size() - 1), headers.size());
  }

  /** What to call the source in a message. */
  String label();

  /** The value in the unit of its quantity, or NaN if the row leaves it out. */
  double number(Row row);
}
