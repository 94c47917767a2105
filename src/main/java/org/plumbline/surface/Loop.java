package org.plumbline.surface;

/**
 * Villarceau's third theorem around a triangle of stations: the sum of dN is zero (eq. 20 bis).
 *
 * @param a the index of a station
 * @param b the next one, anticlockwise
 * @param c the last one
 * @param misclosure the sum by the trapezoid rule, in metres
 */
public record Loop(int a, int b, int c, Misclosure misclosure) {}
