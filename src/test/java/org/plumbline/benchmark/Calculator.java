package org.plumbline.benchmark;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.referencing.GeodeticCalculator;

/** A peer: inverse problems from a file through GeoTools' calculator, written the plain way. */
public final class Calculator {
  private Calculator() {}

  public static void main(String[] args) throws IOException {
    GeodeticCalculator calculator = new GeodeticCalculator();
    try (BufferedReader in = Files.newBufferedReader(Path.of(args[0]));
        Writer out =
            new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] cells = line.split(" ");
        calculator.setStartingGeographicPoint(
            Double.parseDouble(cells[1]), Double.parseDouble(cells[0]));
        calculator.setDestinationGeographicPoint(
            Double.parseDouble(cells[3]), Double.parseDouble(cells[2]));
        out.write(calculator.getAzimuth() + " " + calculator.getOrthodromicDistance() + "\n");
      }
    }
  }
}
