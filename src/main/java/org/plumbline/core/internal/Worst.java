package org.plumbline.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The worst few of any number of faults, for one warning that names them: {@code S10 (-10.0"), S7
 * (-3.0") and 2 more}. Equal ones keep their order.
 */
public final class Worst {
  private static final int NAMED = 10;

  private record Fault(double size, String text) {}

  private final List<Fault> worst = new ArrayList<>();
  private long count;

  /** Counts a fault, which ranks by the absolute size. Only one that may be named is worded. */
  public Worst add(double size, Supplier<String> text) {
    count++;
    int place = worst.size();
    while (place > 0 && Math.abs(size) > worst.get(place - 1).size) {
      place--;
    }
    if (place < NAMED) {
      worst.add(place, new Fault(Math.abs(size), text.get()));
      if (worst.size() > NAMED) {
        worst.remove(NAMED);
      }
    }
    return this;
  }

  /** Counts a fault that reads as its name and, in brackets, its size in this format. */
  public Worst add(String name, double size, String format) {
    return add(size, () -> name + " (" + Phrases.format(format, size) + ")");
  }

  public long count() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  @Override
  public String toString() {
    return worst.stream().map(Fault::text).collect(Collectors.joining(", "))
        + (count > worst.size() ? " and " + (count - worst.size()) + " more" : "");
  }
}
