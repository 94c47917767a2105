package org.plumbline.layer;

import java.util.List;

/** Where the values of one column of a {@link Table} come from. */
interface Source {
  /** The attributes that hold the value and nothing else, so that a result may replace them. */
  List<Header> headers();

  /** What to call the source in a message. */
  String label();

  /** The value in the unit of its quantity, or NaN if the row leaves it out. */
  double number(Row row);
}
