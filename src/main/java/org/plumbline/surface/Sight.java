package org.plumbline.surface;

/**
 * What an instrument that is levelled by the plumb line reads. Whatever was not observed is NaN.
 *
 * @param azimuth astronomic, degrees
 * @param zenith degrees
 * @param distance metres along the ray, from the instrument to the target
 * @param hi metres from the mark up to the instrument
 * @param ht metres from the other mark up to the target
 */
public record Sight(double azimuth, double zenith, double distance, double hi, double ht) {}
