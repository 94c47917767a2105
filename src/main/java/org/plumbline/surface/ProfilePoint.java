package org.plumbline.surface;

/**
 * A point of a profile.
 *
 * @param lat degrees
 * @param lon degrees
 * @param dist metres along the line
 * @param surface N minus N at the start, the standard error of that difference, and the deflection;
 *     unknown too far from the stations
 */
public record ProfilePoint(double lat, double lon, double dist, SurfacePoint surface) {}
