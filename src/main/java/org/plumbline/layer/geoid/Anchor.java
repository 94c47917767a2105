package org.plumbline.layer.geoid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.OptionNumber;

/** A station whose geoid height the user states, in metres. */
public record Anchor(String id, double n) {
  private static final Pattern TEXT =
      Pattern.compile("(.+)=\\s*(" + OptionNumber.PATTERN + ")\\s*");

  /** Reads ID=N. */
  public static Anchor parse(String text) {
    Matcher anchor = TEXT.matcher(text);
    if (!anchor.matches()) {
      throw new BadInputException("the anchor '" + text + "' is not ID=N, such as S12=47.31");
    }
    return new Anchor(anchor.group(1).strip(), OptionNumber.parse(anchor.group(2)));
  }

  /** The anchor under the id that its station has in a table. */
  public Anchor among(StationIds ids) {
    return new Anchor(ids.typed(id, "the anchor"), n);
  }
}
