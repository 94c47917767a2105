package org.plumbline.surface;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.screening.LeaveOneOut.Misfit;
import org.plumbline.surface.internal.space.Region;

/**
 * What a method made of a {@link Remainder}.
 *
 * @param misfits of the stations, then of the gravity points, against their neighbours
 * @param flagged the suspects among those
 * @param used the sites of the observations that were fitted
 * @param bias what the fit took out of an observation, in its unit
 * @param reach metres from the observations within which the geoid has a value
 */
record FittedRest(
    VerticalDatumFit.Result datum,
    List<Misfit> misfits,
    BitSet flagged,
    Region used,
    ToDoubleFunction<Observation> bias,
    double reach,
    List<Overlap> overlaps) {}
