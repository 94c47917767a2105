package org.plumbline.layer.fieldwork;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.plumbline.core.internal.Message;
import org.plumbline.surface.Sight;

/** The mistakes that are usually made in booking a sight, the likeliest first. */
enum Slip {
  GON(
      "are the angles in gon, which needs {angles} gon or a heading such as 'zenith (gon)'?",
      s -> angles(s, a -> a * 0.9)),
  NOT_GON("are the angles in degrees, though read as gon?", s -> angles(s, a -> a / 0.9)),
  STATIONS_NOT_GON(
      "are the coordinates in degrees, though read as gon, which {stationsAngles} degrees mends?",
      s -> s.between(scaled(s.from(), 1 / 0.9), scaled(s.to(), 1 / 0.9))),
  STATIONS_GON(
      "are the coordinates in gon, which needs {stationsAngles} gon?",
      s -> s.between(scaled(s.from(), 0.9), scaled(s.to(), 0.9))),
  SWAPPED("are from and to swapped?", s -> s.between(s.to(), s.from())),
  BACK_AZIMUTH(
      "is the azimuth that of the other end, or a reading in face right?",
      s -> azimuth(s, a -> a + 180)),
  ANTICLOCKWISE("does the azimuth run anticlockwise?", s -> azimuth(s, a -> -a)),
  PACKED(
      "are the angles degrees, minutes and seconds, which needs {angles} dd.mmss?",
      s -> angles(s, Slip::unpacked)),
  FEET("is the distance in feet, which needs a heading such as 'dist (ft)'?", s -> far(s, 0.3048)),
  KILOMETRES("is the distance in kilometres, which needs 'dist (km)'?", s -> far(s, 1000)),
  HORIZONTAL(
      "is the distance a horizontal one, where the slope distance is needed?",
      s -> far(s, 1 / Math.sin(Math.toRadians(s.zenith())))),
  HEIGHTS_IN_FEET(
      "are the heights in feet, which needs {heights} ft?",
      s -> s.between(inFeet(s.from()), inFeet(s.to()))),
  CENTIMETRES("are hi and ht in centimetres?", s -> mounted(s, 0.01)),
  MILLIMETRES("are hi and ht in millimetres?", s -> mounted(s, 0.001)),
  N_SIGN("is the sign of an n wrong?", m -> m.withHeights(m.hEllips(), m.hOrtho(), -m.n()), true),
  LONGITUDE_SIGN("is the sign of a longitude wrong?", m -> m.at(m.lat(), -m.lon()), true),
  LATITUDE_SIGN("is the sign of a latitude wrong?", m -> m.at(-m.lat(), m.lon()), true),
  AXES("are a latitude and a longitude swapped?", m -> m.at(m.lon(), m.lat()), true);

  /** The pattern of a {@link Message}. */
  private final String question;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final UnaryOperator<BookedSight> mend;

  private final boolean atOneEnd;

  Slip(String question, UnaryOperator<BookedSight> mend) {
    this.question = question;
    this.mend = mend;
    atOneEnd = false;
  }

  /** A slip in one mark, which is tried at each end. */
  Slip(String question, UnaryOperator<Mark> mend, boolean atOneEnd) {
    this.question = question;
    this.mend = s -> s.between(mend.apply(s.from()), s.to());
    this.atOneEnd = atOneEnd;
  }

  /**
   * The question that names the slip without which all would agree.
   *
   * @param badness of the sights once they are mended in this way; up to 1 is agreement
   */
  static Optional<Message> behind(ToDoubleFunction<UnaryOperator<BookedSight>> badness) {
    Optional<Message> best = Optional.empty();
    double bound = 1;
    for (Slip slip : values()) {
      double left = badness.applyAsDouble(slip.mend);
      if (slip.atOneEnd) {
        left = Math.min(left, badness.applyAsDouble(s -> turned(slip.mend.apply(turned(s)))));
      }
      if (left < bound) {
        best = Optional.of(Message.of(slip.question));
        // A rarer slip must explain it far better.
        bound = left / 4;
      }
    }
    return best;
  }

  private static BookedSight turned(BookedSight s) {
    return s.between(s.to(), s.from());
  }

  private static BookedSight angles(BookedSight s, DoubleUnaryOperator change) {
    Sight o = azimuth(s, change).sight();
    return s.with(
        new Sight(o.azimuth(), change.applyAsDouble(o.zenith()), o.distance(), o.hi(), o.ht()));
  }

  private static BookedSight azimuth(BookedSight s, DoubleUnaryOperator change) {
    Sight o = s.sight();
    return s.with(
        new Sight(change.applyAsDouble(o.azimuth()), o.zenith(), o.distance(), o.hi(), o.ht()));
  }

  private static BookedSight far(BookedSight s, double factor) {
    Sight o = s.sight();
    double distance = Double.isNaN(factor) ? o.distance() : factor * o.distance();
    return s.with(new Sight(o.azimuth(), o.zenith(), distance, o.hi(), o.ht()));
  }

  private static BookedSight mounted(BookedSight s, double factor) {
    Sight o = s.sight();
    return s.with(
        new Sight(o.azimuth(), o.zenith(), o.distance(), factor * o.hi(), factor * o.ht()));
  }

  /** The angle as it stands if it has 60 minutes or seconds. */
  private static double unpacked(double packed) {
    double digits = Math.abs(packed) * 1e4 + 1e-7;
    double seconds = digits % 100;
    double minutes = Math.floor(digits / 100) % 100;
    return minutes < 60 && seconds < 60
        ? Math.copySign(Math.floor(digits / 1e4) + minutes / 60 + seconds / 3600, packed)
        : packed;
  }

  private static Mark scaled(Mark m, double factor) {
    return m.at(factor * m.lat(), factor * m.lon());
  }

  private static Mark inFeet(Mark m) {
    return m.withHeights(0.3048 * m.hEllips(), 0.3048 * m.hOrtho(), m.n());
  }
}
