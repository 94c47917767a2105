package org.plumbline.surface.internal.known;

import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.internal.space.Site;

/** One step of remove and restore. The known field is the sum of its parts. */
public interface KnownPart {
  /** What messages and the keys of the summary call it. */
  String name();

  /** Whether it holds the long waves of the field, and with them its level and its slope. */
  boolean hasLongWaves();

  /**
   * Its share of the field at some sites; NaN where it has no value.
   *
   * @param onGround which of the sites stand on the real ground
   */
  List<Observables> at(List<Site> sites, IntPredicate onGround, Monitor monitor);
}
