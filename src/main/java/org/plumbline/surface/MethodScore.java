package org.plumbline.surface;

/**
 * How well a method predicts stations that it was not given. The errors are NaN if the method
 * cannot be used on these stations.
 *
 * @param rmsXi arcseconds
 * @param rmsEta arcseconds
 * @param rms of both components together, arcseconds
 * @param remark what the method chose, or why it cannot be used
 */
public record MethodScore(Method method, double rmsXi, double rmsEta, double rms, String remark) {}
