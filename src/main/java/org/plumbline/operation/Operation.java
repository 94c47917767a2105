package org.plumbline.operation;

import java.util.List;
import org.plumbline.core.Monitor;

/**
 * One job as its users see it: what it takes, what it gives, and how it is run. Each front end is
 * made from this alone. An operation holds no state, and any thread may run it.
 */
public interface Operation {
  /** A few words, for a list of tools. */
  String title();

  /** One line that says what it does. */
  String summary();

  /** A paragraph that says what it does, for a front end that has room for one. */
  String description();

  /** Lines of reference for a fixed-width font, such as a table of columns. Most have none. */
  default List<String> reference() {
    return List.of();
  }

  /**
   * What it takes, the main table first. The parameters that say how tables are read are not among
   * them, since every operation has those.
   */
  List<Parameter<?>> inputs();

  /** What it can give, the main result first. */
  List<Parameter<?>> outputs();

  /**
   * Does the work. A layer among the results may be computed only as it is read.
   *
   * @throws org.plumbline.core.BadInputException if the arguments or the data are at fault
   */
  Results run(Arguments arguments, Monitor monitor);
}
