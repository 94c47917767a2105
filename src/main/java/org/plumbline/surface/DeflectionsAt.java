package org.plumbline.surface;

/** Where on the curved plumb line the deflections of a catalogue hold. */
public enum DeflectionsAt {
  /** At the station, as an astronomer observes them. */
  GROUND,
  /** At sea level: they are already reduced for the curvature of the plumb line. */
  GEOID
}
