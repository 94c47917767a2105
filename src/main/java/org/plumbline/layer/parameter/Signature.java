package org.plumbline.layer.parameter;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;

/** All that an operation takes: its own inputs, and the parameters that its tables bring. */
public final class Signature {
  private final List<TableParameters> tables = new ArrayList<>();
  private final List<Parameter<?>> inputs;

  /** Gathers the parameters of the operation. */
  public Signature(Operation operation) {
    List<Parameter<?>> all = new ArrayList<>(operation.inputs());
    for (Parameter<?> input : operation.inputs()) {
      if (input.kind() == ValueKind.TABLE) {
        tables.add(
            tables.isEmpty() ? TableParameters.ofMain(input) : TableParameters.ofSecond(input));
      }
    }
    all.addAll(CommonParameters.ALL);
    for (TableParameters table : tables) {
      all.addAll(table.own());
    }
    inputs = List.copyOf(all);
  }

  /** Every input, the main table first. */
  public List<Parameter<?>> inputs() {
    return inputs;
  }

  /** The inputs that are tables, the main one first. */
  public List<TableParameters> tables() {
    return List.copyOf(tables);
  }
}
