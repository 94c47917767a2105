package org.plumbline.layer.triangle;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.triangle.Element;
import org.plumbline.triangle.Element.Family;
import org.plumbline.triangle.Kind;

/**
 * Which elements a result has: all, the usual ones, or a list of names such as {@code s13} and
 * families such as {@code azi}. Those that the input has are always among them.
 */
final class ElementChoice {
  private ElementChoice() {}

  static boolean isPreset(@Nullable String choice) {
    return choice == null || List.of("all", "usual").containsAll(words(choice));
  }

  static List<Element> of(@Nullable String choice, Kind kind, List<Element> given) {
    Predicate<Element> chosen = given::contains;
    for (String word : words(choice == null ? "all" : choice)) {
      Predicate<Element> named =
          switch (word) {
            case "all" -> element -> true;
            case "usual" -> element -> isUsual(element, kind, given);
            default -> e -> e.label().equals(word) || TriangleJob.word(e.family()).equals(word);
          };
      if (kind.elements().stream().noneMatch(named)) {
        throw new BadInputException(
            Message.of(
                "{elements}: a %s triangle has no '%s'; give all, usual, or names such as s12,azi,lat2",
                TriangleJob.word(kind), word));
      }
      chosen = chosen.or(named);
    }
    return kind.elements().stream().filter(chosen).toList();
  }

  /** Vertices, sides, azimuths and angles, and each right triangle that the problem speaks of. */
  private static boolean isUsual(Element element, Kind kind, List<Element> given) {
    return switch (element.family()) {
      case LAT, LON, S, AZI, ANGLE -> true;
      case DLON -> kind != Kind.GENERAL || given.stream().anyMatch(e -> e.family() == Family.DLON);
      case FOOT, PERP, MERID, PSI ->
          kind == Kind.RIGHT
              || given.stream().anyMatch(e -> ofRightTriangle(e) && ends(e).equals(ends(element)));
    };
  }

  private static boolean ofRightTriangle(Element element) {
    return List.of(Family.FOOT, Family.PERP, Family.MERID, Family.PSI).contains(element.family());
  }

  private static String ends(Element element) {
    return element.label().substring(element.family().name().length());
  }

  private static List<String> words(String choice) {
    return Stream.of(choice.toLowerCase(Locale.ROOT).split(",", -1)).map(String::strip).toList();
  }
}
