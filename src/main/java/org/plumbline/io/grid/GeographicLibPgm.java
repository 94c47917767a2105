package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.SampleType;

/**
 * A geoid of GeographicLib: a 16-bit greyscale image of the globe on WGS 84, with its offset and
 * scale in comments. The rows run from pole to pole, and the columns from Greenwich eastwards.
 */
final class GeographicLibPgm {
  private static final int LONGEST_HEADER = 1 << 14;
  private static final Pattern HEADER =
      Pattern.compile("P5\\s++(?:#[^\\n]*+\\s++)*+(\\d{1,9})\\s+(\\d{1,9})\\s+65535\\s");

  private GeographicLibPgm() {}

  static GridFile open(Path file) throws IOException {
    Matcher header = HEADER.matcher(new String(Sidecars.start(file, LONGEST_HEADER), ISO_8859_1));
    if (!header.lookingAt()) {
      throw new BadInputException("the header is not that of a 16-bit PGM geoid of GeographicLib");
    }
    double offset = comment(header.group(), "Offset");
    double scale = comment(header.group(), "Scale");
    int columns = HeaderAxis.count(Integer.parseInt(header.group(1)));
    return new RawSamples(
            file,
            HeaderAxis.northUp(
                new HeaderAxis(0, 360.0 / columns, columns),
                HeaderAxis.betweenNodes(-90, 90, Integer.parseInt(header.group(2))),
                DefaultGeographicCRS.WGS84),
            header.end(),
            SampleType.UINT16,
            ByteOrder.BIG_ENDIAN,
            sample -> offset + scale * sample)
        .whole("PGM");
  }

  private static double comment(String header, String key) {
    Matcher line = Pattern.compile("(?m)^# *" + key + " +(\\S+)").matcher(header);
    if (!line.find()) {
      throw new BadInputException(
          "this PGM image is no geoid of GeographicLib: its header has no " + key);
    }
    return TextCells.number(line.group(1));
  }
}
