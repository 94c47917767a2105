package org.plumbline.figure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The lines in an order that works outwards through each network, so that few stations are open at
 * a time. A station is open from its first line to its last, and has a numbered slot meanwhile.
 */
final class StationOrder {
  /** A line, and the slots of its two stations. */
  record Step(int line, Slot from, Slot to) {}

  /** Its number, and whether the station takes it over at this step. */
  record Slot(int number, boolean fresh) {}

  private final List<Step> steps = new ArrayList<>();
  private final Map<String, List<Integer>> linesAt = new LinkedHashMap<>();
  private final Map<String, Integer> taken = new HashMap<>();
  private final Map<String, Integer> open = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private int slots;

  StationOrder(List<LineNames> names) {
    for (int i = 0; i < names.size(); i++) {
      for (String station : ends(names, i)) {
        linesAt.computeIfAbsent(station, unused -> new ArrayList<>()).add(i);
      }
    }
    boolean[] done = new boolean[names.size()];
    Set<String> reached = new HashSet<>();
    for (String first : linesAt.keySet()) {
      Deque<String> queue = new ArrayDeque<>(reached.add(first) ? List.of(first) : List.of());
      while (!queue.isEmpty()) {
        for (int i : linesAt.getOrDefault(queue.remove(), List.of())) {
          if (!done[i]) {
            done[i] = true;
            List<String> ends = ends(names, i);
            steps.add(new Step(i, enter(ends.get(0)), enter(ends.get(1))));
            ends.forEach(this::leave);
            ends.stream().filter(reached::add).forEach(queue::add);
          }
        }
      }
    }
  }

  List<Step> steps() {
    return steps;
  }

  int slots() {
    return slots;
  }

  boolean sharesStations() {
    return linesAt.size() < 2 * steps.size();
  }

  /** The two ends of a line are never one station, though they may have one latitude. */
  private static List<String> ends(List<LineNames> names, int i) {
    LineNames line = names.get(i);
    return List.of("=" + line.from(), line.to().equals(line.from()) ? "#" + i : "=" + line.to());
  }

  private Slot enter(String station) {
    boolean fresh = !open.containsKey(station);
    return new Slot(
        open.computeIfAbsent(station, unused -> free.isEmpty() ? slots++ : free.pop()), fresh);
  }

  private void leave(String station) {
    if (taken.merge(station, 1, Integer::sum) == linesAt.getOrDefault(station, List.of()).size()) {
      free.push(Objects.requireNonNull(open.remove(station)));
    }
  }
}
