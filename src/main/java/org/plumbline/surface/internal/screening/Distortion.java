package org.plumbline.surface.internal.screening;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;

/**
 * A fault common to all deflections that makes them the slopes of no surface.
 *
 * @param size radians for a turn or a mirror; radians of deflection per metre for a swirl
 * @param sigma its standard error
 */
public record Distortion(Kind kind, double size, double sigma) {
  /** What happened to the true deflections. */
  public enum Kind {
    /** Each was turned clockwise by the size, as by a wrong north. */
    TURN,
    /** Each was turned so, and then η changed its sign. */
    MIRROR,
    /** They gained a part that circles clockwise, as from a network that is wrongly oriented. */
    SWIRL
  }

  /** The survey without this fault. Every station must have both components. */
  public Survey undo(Survey survey) {
    Site centre = survey.centre();
    List<Station> mended =
        IntStream.range(0, survey.size())
            .mapToObj(i -> undo(survey.station(i), survey.site(i), centre))
            .toList();
    return survey.withStations(mended);
  }

  private Station undo(Station s, Site site, Site centre) {
    if (kind == Kind.SWIRL) {
      Vector added =
          site.position().minus(centre.position()).cross(centre.up()).times(size / Site.ARCSECOND);
      return Components.withDeflection(
          s, s.xi() - added.dot(site.north()), s.eta() - added.dot(site.east()));
    }
    double eta = kind == Kind.MIRROR ? -s.eta() : s.eta();
    return Components.withDeflection(
        s,
        s.xi() * Math.cos(size) + eta * Math.sin(size),
        eta * Math.cos(size) - s.xi() * Math.sin(size));
  }

  /** Whether it is half a turn, which only known masses can show. */
  public boolean isReversal() {
    return kind == Kind.TURN && Math.abs(Math.toDegrees(size)) > 170;
  }

  /** The fault and its usual cause, in a sentence. */
  public String describe() {
    double degrees = Math.toDegrees(size);
    if (isReversal()) {
      return "The field is reversed: the signs of both xi and eta seem to be flipped.";
    }
    return switch (kind) {
      case TURN ->
          Phrases.format(
              "The field is rotated: the deflections fit a surface best if each is turned %s by"
                  + " %.1f° ± %.1f°. %s",
              degrees > 0 ? "anticlockwise" : "clockwise",
              Math.abs(degrees),
              Math.toDegrees(sigma),
              Math.abs(degrees) > 75
                  ? "Are xi and eta swapped, with one sign flipped?"
                  : "Do xi and eta refer to a north other than the true one?");
      case MIRROR ->
          "The field is mirrored: "
              + (Math.abs(degrees) < 45 || Math.abs(degrees) > 135
                  ? "the sign of xi or of eta seems to be flipped."
                  : "xi and eta are swapped: read that way, the deflections are the slopes of one surface.");
      case SWIRL ->
          Phrases.format(
              "The field has a rotation: the deflections circle %s, by %.2f\" ± %.2f\" at 100 km from"
                  + " the centre. Is the geodetic network wrongly oriented, by about %.0f\"?",
              size > 0 ? "clockwise" : "anticlockwise",
              Math.abs(size) * 1e5 / Site.ARCSECOND,
              sigma * 1e5 / Site.ARCSECOND,
              Math.abs(size) * 6.371e6 / Site.ARCSECOND);
    };
  }
}
