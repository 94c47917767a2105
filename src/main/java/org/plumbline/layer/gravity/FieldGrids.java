package org.plumbline.layer.gravity;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Position;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Coverages.Trait;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.surface.GridLayout;

/** The field at the nodes of a grid, as north-up coverages. */
final class FieldGrids {
  /** Nodes in one call to the field. Whole rows, so that a model sums each row once. */
  private static final int BAND = 250_000;

  private final GridLayout layout;
  private final List<Grid> grids = new ArrayList<>();

  private record Band(String name, ToDoubleFunction<FieldValues> value) {}

  private record Grid(
      Parameter<GridCoverage2D> output,
      Set<Trait> traits,
      List<Band> bands,
      List<float[]> values) {}

  /**
   * @param onTerrain whether the nodes have heights, and so a quasigeoid and a curved plumb line
   * @param absolute whether the heights are those of a geoid, which takes a model
   */
  FieldGrids(GridLayout layout, boolean onTerrain, boolean absolute) {
    this.layout = layout;
    Function<Trait, Set<Trait>> traits = t -> absolute ? Set.of(t) : Set.of(t, Trait.RELATIVE);
    add(FieldOperation.GEOID, traits.apply(Trait.GEOID), new Band("n", v -> v.geoid().zeta()));
    add(
        FieldOperation.DEFLECTION,
        Set.of(),
        new Band("xi", v -> v.point().xi()),
        new Band("eta", v -> v.point().eta()));
    add(FieldOperation.ANOMALY, Set.of(), new Band("anomaly", v -> v.point().anomaly()));
    if (onTerrain) {
      add(
          FieldOperation.QUASIGEOID,
          traits.apply(Trait.QUASIGEOID),
          new Band("zeta", v -> v.point().zeta()));
      add(
          FieldOperation.CURVATURE,
          Set.of(),
          new Band("curv_xi", FieldValues::curvatureXi),
          new Band("curv_eta", FieldValues::curvatureEta));
    }
  }

  private void add(Parameter<GridCoverage2D> output, Set<Trait> traits, Band... bands) {
    float[][] values = new float[bands.length][layout.rows() * layout.columns()];
    grids.add(new Grid(output, traits, List.of(bands), List.of(values)));
  }

  Results compute(FieldJob job, WorkingCrs frame, Monitor monitor) {
    int step = Math.max(1, BAND / layout.columns());
    for (int first = 0; first < layout.rows(); first += step) {
      int end = Math.min(layout.rows(), first + step);
      List<Position> nodes = new ArrayList<>();
      for (int row = first; row < end; row++) {
        double lat = Math.min(90, layout.lat(layout.rows() - 1 - row));
        for (int column = 0; column < layout.columns(); column++) {
          nodes.add(job.onGround(lat, layout.lon(column)));
        }
      }
      double done = (double) first / layout.rows();
      Monitor progress =
          step >= layout.rows()
              ? monitor
              : new Monitor() {
                @Override
                public void progress(String stage, double fraction) {
                  monitor.progress("Computing the grids", done);
                }
              };
      store(first * layout.columns(), job.values(nodes, progress));
    }
    var toLonLat =
        new AffineTransform(
            layout.lonStep(), 0, 0, -layout.latStep(), layout.west(), layout.north());
    var pixels = new Coverages.Pixels(layout.columns(), layout.rows(), toLonLat, frame.crs());
    Results coverages = new Results();
    for (Grid grid : grids) {
      List<String> names = grid.bands.stream().map(Band::name).toList();
      coverages.put(
          grid.output,
          pixels.coverage(
              grid.output.name(), names, grid.values.toArray(float[][]::new), grid.traits));
    }
    return coverages;
  }

  private void store(int offset, List<FieldValues> values) {
    for (Grid grid : grids) {
      for (int band = 0; band < grid.values.size(); band++) {
        ToDoubleFunction<FieldValues> value = grid.bands.get(band).value;
        for (int i = 0; i < values.size(); i++) {
          grid.values.get(band)[offset + i] = (float) value.applyAsDouble(values.get(i));
        }
      }
    }
  }
}
