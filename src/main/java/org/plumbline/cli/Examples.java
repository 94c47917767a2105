package org.plumbline.cli;

import java.util.List;
import org.plumbline.layer.Catalogue;

/** The end of each command's help. A test runs these lines as they are printed. */
final class Examples {
  private Examples() {}

  static List<String> of(Catalogue entry) {
    return switch (entry) {
      case GEOID ->
          List.of(
              "Example:",
              "  plumbline geoid sample-data/caucasus/stations.csv -o out/caucasus \\",
              "      --control sample-data/caucasus/control.csv");
      case HEIGHTS ->
          List.of(
              "Example, after that of 'plumbline geoid':",
              "  plumbline heights sample-data/caucasus/points.csv --geoid out/caucasus");
      case FIELD ->
          List.of(
              "Example:",
              "  plumbline field sample-data/mountains/points.csv --terrain sample-data/mountains/terrain.tif");
      case PROFILE ->
          List.of(
              "Examples:",
              "  plumbline profile sample-data/villarceau-profile/stations.csv",
              "  plumbline profile sample-data/caucasus/stations.csv --along meridian=44.5");
      case CHECK ->
          List.of(
              "Example:", "  plumbline check sample-data/laplace/stations.csv -o out/check.gpkg");
      case LEVELLING ->
          List.of(
              "Example:",
              "  plumbline levelling sample-data/levelling/sights.csv --stations sample-data/levelling/stations.csv");
      case REDUCE ->
          List.of(
              "Example:",
              "  plumbline reduce sample-data/reduce/sights.csv --stations sample-data/reduce/stations.csv");
      case LINES ->
          List.of(
              "Examples:",
              "  plumbline lines sample-data/lines/routes.csv -o routes.gpkg",
              "  plumbline lines sample-data/lines/routes.csv --rhumb --points --step 1000000");
      case BUFFER ->
          List.of(
              "Examples:",
              "  plumbline buffer sample-data/buffer/ranges.csv -o ranges.gpkg",
              "  plumbline buffer sample-data/lines/areas.geojson --distance -200000 -o inner.gpkg");
      case NEAREST -> List.of("Example:", "  plumbline nearest sample-data/lines/nearest.csv");
      case INTERSECT ->
          List.of("Example:", "  plumbline intersect sample-data/lines/crossings.csv");
      case ELLIPSOID ->
          List.of("Example:", "  plumbline ellipsoid sample-data/euler-degrees/measured.csv");
      case PLAN ->
          List.of(
              "Examples:",
              "  plumbline plan --lat 48 --length 200000 --sigma-lat 0.3 --sigma-azi 0.5",
              "  plumbline plan sample-data/euler-plan/places.csv --ellipsoid Euler");
      case TRIANGLE ->
          List.of(
              "Examples:",
              "  plumbline triangle --dms --side left \\",
              "      --given lat1=46.8 lon1=7.1 lat2=46.9 lon2=7.2 angle1=60 angle2=50",
              "  plumbline triangle --kind polar --dms --given lat1=46:57:08.66 azi12=61:30 s12=250000",
              "  plumbline triangle sample-data/thune-general/triangles.csv --ellipsoid Thune -o thune.gpkg");
    };
  }
}
