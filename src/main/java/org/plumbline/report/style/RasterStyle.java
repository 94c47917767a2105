package org.plumbline.report.style;

/**
 * The look of a grid's first band, in no format yet.
 *
 * @param unit as it follows a number
 * @param exaggeration of the slopes in the relief; 0 for no relief
 */
public record RasterStyle(String name, String title, Ramp ramp, String unit, double exaggeration) {}
