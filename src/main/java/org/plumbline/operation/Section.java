package org.plumbline.operation;

/** The groups in which parameters are shown, in their order. All but the first are advanced. */
public enum Section {
  USUAL("Usual options"),
  /** That of a parameter which names no other. */
  FURTHER("Further options"),
  MASSES("Known masses"),
  DRAWING("Drawing"),
  OUTPUT("Output"),
  READING("Reading tables"),
  SECOND_TABLES("Reading the other tables");

  private final String heading;

  Section(String heading) {
    this.heading = heading;
  }

  /** What stands above the group. */
  public String heading() {
    return heading;
  }
}
