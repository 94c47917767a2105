package org.plumbline.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.GfcReader;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.TideSystem;

/** Global models for tests, and their files for Plumbline and for GeographicLib. */
public final class Models {
  private Models() {}

  /** A model of the reference data, such as {@code models/egm96.gfc.gz}. */
  public static HarmonicModel shared(String name) {
    try {
      return GfcReader.read(Files.newInputStream(Outside.data(name)), name, null, Monitor.SILENT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The Earth's mass and flattening, and random coefficients by Kaula's rule. That ignores the
   * flattening, so at degree 2190 the poles have deflections of minutes: a hard test.
   */
  public static HarmonicModel random(int degree, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] c = new double[degree + 1][];
    double[][] s = new double[degree + 1][];
    for (int n = 0; n <= degree; n++) {
      c[n] = new double[n + 1];
      s[n] = new double[n + 1];
      double size = Math.sqrt(3) * 1e-5 / (n * n);
      for (int m = 0; n >= 2 && m <= n; m++) {
        c[n][m] = random.nextDouble(-size, size);
        s[n][m] = m == 0 ? 0 : random.nextDouble(-size, size);
      }
    }
    c[0][0] = 1;
    c[2][0] = -4.84165e-4;
    return new HarmonicModel("random", 3.986004415e14, 6378136.3, TideSystem.TIDE_FREE, c, s);
  }

  /** Writes a .gfc file by degree, with two columns of errors as published models have. */
  public static Path writeGfc(HarmonicModel model, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("product_type gravity_field\nmodelname " + model.name() + "\n");
      out.write("earth_gravity_constant " + model.gm() + "\nradius " + model.radius() + "\n");
      out.write("max_degree " + model.degree() + "\nerrors formal\ntide_system tide_free\n");
      out.write("end_of_head\n");
      for (int n = 0; n <= model.degree(); n++) {
        for (int m = 0; m <= n; m++) {
          out.write("gfc  " + n + "  " + m + "   " + model.c(n, m) + "   " + model.s(n, m));
          out.write("    0.1000000000e-11    0.1000000000e-11\n");
        }
      }
    }
    return file;
  }

  /** Writes it for {@code Gravity -d FOLDER -n model}, with the normal field of WGS 84. */
  public static void writeEgm(HarmonicModel model, Path folder) throws IOException {
    Files.writeString(
        folder.resolve("model.egm"),
        String.join(
            "\n",
            "EGMF-1",
            "Name model",
            "ModelRadius " + model.radius(),
            "ModelMass " + model.gm(),
            "AngularVelocity 7292115e-11",
            "ReferenceRadius 6378137",
            "ReferenceMass 3986004.418e8",
            "Flattening 1/298.257223563",
            "ID MODEL001\n"));
    int top = model.degree();
    ByteBuffer bytes = ByteBuffer.allocate(24 + Double.BYTES * (top + 1) * (top + 1));
    bytes.order(ByteOrder.LITTLE_ENDIAN).put("MODEL001".getBytes(StandardCharsets.US_ASCII));
    bytes.putInt(top).putInt(top);
    for (int m = 0; m <= top; m++) {
      for (int n = m; n <= top; n++) {
        bytes.putDouble(n == 0 ? 0 : model.c(n, m));
      }
    }
    for (int m = 1; m <= top; m++) {
      for (int n = m; n <= top; n++) {
        bytes.putDouble(model.s(n, m));
      }
    }
    Files.write(folder.resolve("model.egm.cof"), bytes.putInt(-1).putInt(-1).array());
  }
}
