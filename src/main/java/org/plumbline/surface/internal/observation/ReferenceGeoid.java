package org.plumbline.surface.internal.observation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.Station;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.space.Site;

/** Remove and restore: the fit sees only what a reference geoid, if there is one, leaves over. */
public record ReferenceGeoid(@Nullable LevelSurface surface) {
  private static final SurfacePoint FLAT = new SurfacePoint(0, 0, 0, 0);

  SurfacePoint[] at(List<Site> sites) {
    return at(
        sites.stream().mapToDouble(Site::lat).toArray(),
        sites.stream().mapToDouble(Site::lon).toArray());
  }

  private SurfacePoint[] at(double[] lat, double[] lon) {
    if (surface != null) {
      return surface.at(lat, lon);
    }
    SurfacePoint[] flat = new SurfacePoint[lat.length];
    Arrays.fill(flat, FLAT);
    return flat;
  }

  public Survey removeFrom(Survey survey) {
    SurfacePoint[] model = at(survey.sites());
    return survey.withStations(
        IntStream.range(0, survey.size())
            .mapToObj(
                i -> {
                  Station s = survey.station(i);
                  require(model[i], "station " + s.id(), s.lat(), s.lon());
                  return Components.withDeflection(
                      s, s.xi() - model[i].xi(), s.eta() - model[i].eta());
                })
            .toList());
  }

  public ControlPoint removeFrom(ControlPoint p) {
    SurfacePoint model = at(new double[] {p.lat()}, new double[] {p.lon()})[0];
    require(model, "control point " + p.id(), p.lat(), p.lon());
    return new ControlPoint(p.id(), p.lat(), p.lon(), p.n() - model.n(), p.sigma());
  }

  public SurfacePoint[] restore(List<Site> sites, SurfacePoint[] residual) {
    SurfacePoint[] model = at(sites);
    SurfacePoint[] sum = new SurfacePoint[model.length];
    for (int i = 0; i < sum.length; i++) {
      SurfacePoint r = residual[i];
      SurfacePoint m = model[i];
      sum[i] =
          m.known()
              ? new SurfacePoint(r.n() + m.n(), r.sigma(), r.xi() + m.xi(), r.eta() + m.eta())
              : Components.UNKNOWN;
    }
    return sum;
  }

  private static void require(SurfacePoint model, String what, double lat, double lon) {
    if (!model.known()) {
      throw new BadInputException(
          Phrases.format(
              "the reference has no value at %s (latitude %.5f, longitude %.5f): it lies off the"
                  + " grid or beside nodata",
              what, lat, lon));
    }
  }
}
