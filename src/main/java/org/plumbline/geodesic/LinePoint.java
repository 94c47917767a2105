package org.plumbline.geodesic;

/**
 * A station along a line, as a {@link Drawing} places them.
 *
 * @param part counts the lines and rings of a geometry from 1
 * @param dist from the start, over all earlier parts and rings
 * @param azi the azimuth in which the line goes on, or at its end arrives, in [0, 360)
 */
public record LinePoint(int part, double lat, double lon, double dist, double azi) {}
