package org.plumbline.layer;

import java.util.Locale;
import org.plumbline.layer.fieldwork.CheckOperation;
import org.plumbline.layer.fieldwork.LevellingOperation;
import org.plumbline.layer.fieldwork.ProfileOperation;
import org.plumbline.layer.fieldwork.ReduceOperation;
import org.plumbline.layer.figure.EllipsoidOperation;
import org.plumbline.layer.figure.PlanOperation;
import org.plumbline.layer.geoid.GeoidOperation;
import org.plumbline.layer.geoid.HeightsOperation;
import org.plumbline.layer.gravity.FieldOperation;
import org.plumbline.layer.lines.BufferOperation;
import org.plumbline.layer.lines.IntersectOperation;
import org.plumbline.layer.lines.LinesOperation;
import org.plumbline.layer.lines.NearestOperation;
import org.plumbline.layer.triangle.TriangleOperation;
import org.plumbline.operation.Operation;

/** Every operation, in the order in which a front end lists them. */
public enum Catalogue {
  GEOID,
  HEIGHTS,
  FIELD,
  PROFILE,
  CHECK,
  LEVELLING,
  REDUCE,
  LINES,
  BUFFER,
  NEAREST,
  INTERSECT,
  ELLIPSOID,
  PLAN,
  TRIANGLE;

  /** The name of its command, such as "geoid". */
  public String command() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of its process, such as "Geoid". */
  public String process() {
    return name().charAt(0) + command().substring(1);
  }

  /** Loads the declaration of this operation and of no other, which keeps a short run short. */
  public Operation operation() {
    return switch (this) {
      case GEOID -> new GeoidOperation();
      case HEIGHTS -> new HeightsOperation();
      case FIELD -> new FieldOperation();
      case PROFILE -> new ProfileOperation();
      case CHECK -> new CheckOperation();
      case LEVELLING -> new LevellingOperation();
      case REDUCE -> new ReduceOperation();
      case LINES -> new LinesOperation();
      case BUFFER -> new BufferOperation();
      case NEAREST -> new NearestOperation();
      case INTERSECT -> new IntersectOperation();
      case ELLIPSOID -> new EllipsoidOperation();
      case PLAN -> new PlanOperation();
      case TRIANGLE -> new TriangleOperation();
    };
  }
}
