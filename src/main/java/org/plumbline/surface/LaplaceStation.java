package org.plumbline.surface;

import org.plumbline.core.BadInputException;

/**
 * An azimuth observed at a station whose η does not come from it.
 *
 * @param station the index of that station
 * @param astroAzi degrees
 * @param geodAzi degrees
 * @param zenith of the sight in degrees; 90 for a level one
 * @param sigma standard error of the difference of the azimuths in arcseconds, or NaN if unknown
 */
public record LaplaceStation(
    int station, double astroAzi, double geodAzi, double zenith, double sigma) {
  /** Refuses a sight that has no azimuth. */
  public LaplaceStation {
    if (!(Double.isFinite(astroAzi - geodAzi) && zenith > 0 && zenith < 180)) {
      throw new BadInputException(
          "a Laplace station needs two azimuths, and a zenith distance between 0 and 180");
    }
  }
}
