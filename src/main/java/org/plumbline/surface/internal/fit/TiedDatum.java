package org.plumbline.surface.internal.fit;

import java.util.BitSet;
import java.util.List;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.datum.ControlTie;
import org.plumbline.surface.internal.space.Site;

/**
 * A model with its trend fixed.
 *
 * @param checks each control point against all else
 * @param flagged the suspected control points
 * @param noise the sigma found for control that had none, in metres, or NaN
 * @param meanOver the places at sea level over which heights without control are mean zero
 */
public record TiedDatum(
    Adjustment adjustment,
    List<ControlTie.Check> checks,
    BitSet flagged,
    double noise,
    List<Site> meanOver) {}
