package org.plumbline.surface;

/**
 * How two neighbouring patches of the polynomial method disagree, once they are chained. The
 * differences are the second patch minus the first at the stations that they share, in metres.
 *
 * @param first the station at the centre of one patch
 * @param second that of the other
 * @param stations how many they share
 * @param mean of the differences: what the chain fails to close by
 * @param rms of the differences
 * @param max the largest of their sizes
 */
public record Overlap(
    Station first, Station second, int stations, double mean, double rms, double max) {}
