package org.plumbline.surface.internal.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.GravityPoint;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.Method;

/** What a geoid is asked for with, as it is being set. {@link GeoidProblem#of} freezes it. */
public final class FitSettings {
  public final Ellipsoid ellipsoid;
  public Method method = Method.COLLOCATION;
  public Coordinates coordinates = Coordinates.LINEAR;
  public boolean compare;
  public List<ControlPoint> control = List.of();
  public List<GravityPoint> gravity = List.of();
  public KnownMasses masses = KnownMasses.NONE;
  public boolean fitTilt;
  public @Nullable LevelSurface reference;
  public @Nullable HeldStation anchor;
  public boolean reject;

  /** Metres, or NaN to have it chosen. */
  public double maxDistance = Double.NaN;

  /** The station with this id, at which the geoid is held at {@code n} metres. */
  public record HeldStation(String id, double n) {}

  public FitSettings(Ellipsoid ellipsoid) {
    this.ellipsoid = ellipsoid;
  }
}
