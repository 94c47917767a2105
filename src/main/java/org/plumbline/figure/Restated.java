package org.plumbline.figure;

/**
 * A station on a fitted datum.
 *
 * @param lat degrees
 * @param lon degrees
 * @param xi the deflection that is left, in arcseconds; NaN if not observed
 * @param eta likewise
 * @param rise what its ellipsoidal height and its geoid height gain
 */
public record Restated(double lat, double lon, double xi, double eta, double rise) {}
