package org.plumbline.testing;

import java.time.DayOfWeek;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueUnit;

/** An operation that no front end knows of, to show that a declaration is all that one needs. */
public final class Tally implements Operation {
  public static final Parameter<SimpleFeatureCollection> ROWS =
      Parameter.table("rows").required().help("Rows to count.");
  public static final Parameter<SimpleFeatureCollection> SURVEYS =
      Parameter.table("survey").with(Parameter.Trait.REPEATABLE).help("More rows to count.");
  public static final Parameter<Double> SEA_LEVEL =
      Parameter.number("seaLevel")
          .unit(ValueUnit.METRES)
          .help("Counts 100%% of the time.")
          .orElse(2.5);
  public static final Parameter<DayOfWeek> DAY =
      Parameter.choice("day", DayOfWeek.class, List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
          .usual()
          .help("When: %s.");
  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result").help("The rows again.");

  @Override
  public String title() {
    return "Tally";
  }

  @Override
  public String summary() {
    return "Counts rows.";
  }

  @Override
  public String description() {
    return summary();
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(ROWS, SURVEYS, SEA_LEVEL, DAY);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  /** Tells in a note what it was given. */
  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    List<Integer> sizes =
        arguments.all(SURVEYS).stream().map(SimpleFeatureCollection::size).toList();
    Message.of(
            "%s on %s, {seaLevel} %s[, to {output} in {toCrs}]",
            sizes, arguments.find(DAY), arguments.get(SEA_LEVEL))
        .note(monitor);
    return Results.of(RESULT, arguments.get(ROWS));
  }
}
