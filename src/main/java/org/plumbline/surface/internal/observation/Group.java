package org.plumbline.surface.internal.observation;

/** One survey: observations of one kind from one platform, which share their noise and biases. */
public record Group(String name, ObservationKind kind, Platform platform) {
  /** The deflections of the vertical. */
  public static final Group STATIONS =
      new Group("stations", ObservationKind.DEFLECTION, Platform.GROUND);

  /** The levelled marks. */
  public static final Group CONTROL = new Group("control", ObservationKind.MARK, Platform.GROUND);

  /** The one height that the user wants held. */
  public static final Group ANCHOR = new Group("anchor", ObservationKind.MARK, Platform.GROUND);

  /** Values that are wanted or unknown, and so have neither noise nor bias. */
  public static final Group UNOBSERVED = new Group("", ObservationKind.MARK, Platform.GROUND);

  /** What carried the instrument. */
  public enum Platform {
    /** The instrument stood on the real ground, which a DEM misses by some metres. */
    GROUND,
    /** The instrument flew, so its height is taken as it stands. */
    AIR
  }
}
