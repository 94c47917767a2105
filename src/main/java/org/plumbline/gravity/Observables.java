package org.plumbline.gravity;

/**
 * What a {@link Disturbance} means to a surveyor at its point. T is its potential, γ normal gravity
 * and r the distance from the centre.
 *
 * @param zeta T/γ in metres: the height anomaly, which at sea level is the geoid height
 * @param xi astronomic minus geodetic latitude, arcseconds. It includes {@link
 *     NormalField#curvature}
 * @param eta astronomic minus geodetic longitude, times the cosine of the latitude, arcseconds
 * @param disturbance the gravity disturbance −∂T/∂h, mGal
 * @param anomaly the free-air anomaly −∂T/∂h − 2T/r, mGal
 */
public record Observables(double zeta, double xi, double eta, double disturbance, double anomaly) {}
