package org.plumbline.surface;

/** What fixed the constant of a geoid, which deflections alone cannot tell. */
public enum Level {
  /** Nothing did: the heights are relative, with mean zero over the stations. */
  RELATIVE,
  /** The geoid has the mean height of the reference over the stations. */
  REFERENCE,
  /** One station was given its height. */
  ANCHOR,
  /** Control points were adjusted together with the deflections. */
  CONTROL
}
