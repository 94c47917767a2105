package org.plumbline.surface;

/** What fixed the constant of a geoid, which deflections alone cannot tell. */
public enum Level {
  /** Nothing did: the heights are relative, with mean zero over the stations. */
  RELATIVE,
  /** The geoid has the level of the global model, or the reference's mean over the stations. */
  REFERENCE,
  /** One station was given its height. */
  ANCHOR,
  /** Control points were adjusted together with the deflections. */
  CONTROL
}
