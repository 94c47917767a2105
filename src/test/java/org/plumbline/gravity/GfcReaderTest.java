package org.plumbline.gravity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.plumbline.core.BadInputException;
import org.plumbline.testing.Heard;
import org.plumbline.testing.Models;
import org.plumbline.testing.Outside;

class GfcReaderTest {
  private static final HarmonicModel MODEL = Models.random(12, 1);
  private static final String HEAD = "earth_gravity_constant 3.986004415e14\nradius 6378136.3\n";
  private static final String LOW = "gfc 2 0 -4.84165e-4 0\ngfc 2 1 0 0\n";

  private final Heard heard = new Heard();

  private static String text(boolean byDegree) {
    StringBuilder text = new StringBuilder(HEAD + "max_degree 12\nend_of_head\n");
    for (int outer = 0; outer <= 12; outer++) {
      for (int inner = byDegree ? 0 : outer; inner <= (byDegree ? outer : 12); inner++) {
        int n = byDegree ? outer : inner;
        int m = byDegree ? inner : outer;
        text.append(
            String.format(
                Locale.ROOT, "gfc %d %d %.16e %.16e\n", n, m, MODEL.c(n, m), MODEL.s(n, m)));
      }
    }
    return text.toString();
  }

  private HarmonicModel read(byte[] bytes, Integer degree) throws IOException {
    return GfcReader.read(new ByteArrayInputStream(bytes), "dir/test.gfc", degree, heard);
  }

  private HarmonicModel read(String text) throws IOException {
    return read(text.getBytes(UTF_8), null);
  }

  private HarmonicModel sample(String name) throws IOException {
    return read(Files.readAllBytes(Outside.data(name)), null);
  }

  private void refused(byte[] bytes, String phrase) {
    String message = assertThrows(BadInputException.class, () -> read(bytes, null)).getMessage();
    assertTrue(message.startsWith("dir/test.gfc: ") && message.contains(phrase), message);
  }

  private void refused(String text, String phrase) {
    refused(text.getBytes(UTF_8), phrase);
  }

  private static void assertModel(int degree, HarmonicModel found) {
    assertEquals(degree, found.degree());
    for (int n = 0; n <= degree; n++) {
      for (int m = 0; m <= n; m++) {
        assertEquals(MODEL.c(n, m), found.c(n, m), 2 * Math.ulp(MODEL.c(n, m)));
        assertEquals(MODEL.s(n, m), found.s(n, m), 2 * Math.ulp(MODEL.s(n, m)));
      }
    }
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String text, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(text.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void readsEveryWayOfWritingOneModel() throws IOException {
    String text = text(true);
    for (String variant :
        List.of(
            text,
            text(false),
            text.strip(),
            "\uFEFF" + text.replace("\n", "\r\n"),
            text.replace('\n', '\r').replace(' ', '\t'),
            text.replace("e-", "D-").replace("gfc", " GFC"),
            text.replace("e-", "-0"),
            text.replace("max_degree 12\n", ""),
            text.replace("end_of_head\n", ""),
            text.replaceAll("gfc [01] .*\n", "") + "\n# 1 2 3\nthe end\n",
            "radius 1\nnorm of the errors\nbegin_of_head\n" + text,
            "radius of the Earth\nnorm of the errors\n" + text)) {
      assertModel(12, read(variant));
    }
    assertModel(12, read(gzip(text), null));
    assertModel(12, read(zip(text, "readme.txt", "__MACOSX/._a.gfc", "folder/a.GFC"), null));
    assertEquals("", heard.warnings() + heard.notes());
    assertEquals("test", read(text).name());
    assertEquals(TideSystem.UNKNOWN, read(text).tideSystem());
  }

  @Test
  void countsLinesWhereverTheStreamPauses() {
    byte[] bytes = (text(true) + "gfc 3 4 0 0\n").replace("\n", "\r\n").getBytes(UTF_8);
    InputStream trickle =
        new FilterInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          public int read(byte[] into, int at, int count) throws IOException {
            return super.read(into, at, 1);
          }

          @Override
          public int available() {
            return 0;
          }
        };
    assertEquals(
        "x: line 96: the order 4 is above the degree 3",
        assertThrows(BadInputException.class, () -> GfcReader.read(trickle, "x", null, heard))
            .getMessage());
  }

  @Test
  void readsOnlyAsFarAsAsked() throws IOException {
    assertModel(5, read(text(false).getBytes(UTF_8), 5));
    assertModel(5, read(text(true).replace("gfc 7 0", "gfc ?").getBytes(UTF_8), 5));
    assertModel(5, read(text(true).replace("degree 12", "degree 10800").getBytes(UTF_8), 5));
    assertEquals("", heard.warnings());
    assertModel(12, read(text(true).getBytes(UTF_8), 20));
    assertEquals("degree 20 was asked for, but test ends at 12", heard.warnings());
    assertThrows(BadInputException.class, () -> read(text(true).getBytes(UTF_8), 1));
  }

  /** J₂ and the unnormalised C₂₂ and S₂₂ of EGM96. */
  @Test
  void normalises() throws IOException {
    HarmonicModel model =
        read(
            HEAD
                + "norm unnormalized\nend_of_head\ngfc 2 0 -1.08262668355e-3 0\n"
                + "gfc 2 2 1.57446037456e-6 -9.03803806639e-7\n");
    assertEquals(-0.484165371736e-3, model.c(2, 0), 1e-14);
    assertEquals(0.243914352398e-5, model.c(2, 2), 1e-16);
    assertEquals(-0.140016683654e-5, model.s(2, 2), 1e-16);
  }

  @Test
  void takesTheLastIntervalOfFormat2() throws IOException {
    String text =
        HEAD
            + "format icgem2.0\nend_of_head\n"
            + LOW
            + """
            gfct 2 2 9e-6 9e-6 1e-12 1e-12 19500101.0000 20040101.0000
            trnd 2 2 9e-6 9e-6 1e-12 1e-12 19500101.0000 20040101.0000
            gfct 2 2 2e-6 1e-6 1e-12 1e-12 20040101.0000 20500101.0000
            trnd 2 2 1e-8 0 1e-12 1e-12 20000101.0000 20500101.0000
            acos 2 2 0 1e-9 1e-12 1e-12 20000101.0000 20500101.0000 8.0
            asin 2 2 1e-10 0 1e-12 1e-12 20000101.0000 20500101.0000 16.0
            """;
    HarmonicModel model = read(text);
    assertEquals(2e-6 + 4e-8 + 1e-10, model.c(2, 2), 1e-18);
    assertEquals(1e-6 - 1e-9, model.s(2, 2), 1e-18);
    assertTrue(heard.notes().contains("2004-01-01"), heard.notes());
    refused(text + "gfct 3 0 0 0 19500101 19600101\n", "no gfct that holds on 2004-01-01");
    refused(text.replace(" 16.0", ""), "line 12: the period is missing");
    refused(text.replace("19500101", "19501301"), "19501301 is not a date");
  }

  @Test
  void readsPublishedDialects() throws IOException {
    HarmonicModel drifting = sample("formats/g007_eigen_05c_coef.gfc");
    assertEquals("EIGEN-5C", drifting.name());
    assertEquals(6378136.46, drifting.radius());
    assertEquals(-.484165270522e-3, drifting.c(2, 0), 1e-18);
    assertEquals(TideSystem.TIDE_FREE, drifting.tideSystem());
    assertEquals(
        "the model's time-variable terms are taken at their reference epoch, 2004-10-01",
        heard.notes());
    HarmonicModel seasonal = sample("formats/eigen-6s-truncated.gfc");
    assertEquals(20, seasonal.degree());
    assertEquals(
        -4.84165299820e-4 + 4.10019292536e-11 + 3.33920225943e-11, seasonal.c(2, 0), 1e-18);
    assertEquals(TideSystem.ZERO_TIDE, sample("formats/ITSG-Grace2018s.gfc").tideSystem());
    assertEquals(180, sample("models/GGM05S.gfc.gz").degree());
    assertEquals(250, sample("models/goce-250.gfc.gz").degree());
    assertEquals(360, sample("models/egm96.gfc.gz").degree());
    assertEquals("", heard.warnings());
  }

  @Test
  void theMoonIsReadButIsNotTheEarth() throws IOException {
    HarmonicModel moon = sample("formats/GrazLGM300c.truncated.gfc");
    String message =
        assertThrows(BadInputException.class, () -> moon.less(NormalField.WGS84)).getMessage();
    assertTrue(message.contains("GrazLGM300c is of another planet"), message);
  }

  @Test
  void refusesAFileCutAnywhere() throws IOException {
    for (String text : List.of(text(true), text(false))) {
      byte[] bytes = text.getBytes(UTF_8);
      for (int length = HEAD.length(); length < bytes.length - 1; length++) {
        refused(Arrays.copyOf(bytes, length), "cut short");
      }
    }
    for (byte[] packed : List.of(gzip(text(true)), zip(text(true), "a.gfc"))) {
      for (int length = 2; length < packed.length - 100; length += 7) {
        refused(Arrays.copyOf(packed, length), "cut short");
      }
    }
  }

  @Test
  void refusesDamageWithItsLine() throws IOException {
    String text = text(true);
    refused(text.replaceAll("gfc 5 3 .*\n", ""), "lacks 1 coefficient, the first of degree 5");
    refused(text.replace("gfc 5 3", "gfc 5 2"), "line 23: the coefficient of degree 5 and order 2");
    refused(text.replace("gfc 5 3", "gfx 5 3"), "line 23: 'gfx' is not gfc");
    refused(text.replace("gfc 5 3", "gfc -5 3"), "line 23: '-5' is not a degree");
    refused(text.replace("gfc 5 3", "gfc 13 3"), "line 23: the degree 13 is above the max_degree");
    for (String number : List.of("NaN", "1,5e-7", "1e", ".", "1e999", "1-7", "***")) {
      refused(text.replace("gfc 5 3", "gfc 5 3 " + number), "'" + number + "' is not a number");
    }
    refused(text.replace("gfc 5 3", "gfc 5 3 0.5"), "line 23: 0.500 is too large");
    refused(text + "trnd 2 1 1e-11\n", "line 96: a number for S is missing");
  }

  @Test
  void refusesWhatIsNoModel() throws IOException {
    String text = text(true);
    refused("", "not a gravity model");
    refused("lat,lon\n46,8\n", "not a gravity model");
    refused(new byte[100_000], "no .gfc file");
    refused(text.replace("radius", "r"), "no positive radius");
    refused("product_type topography\n" + text, "product_type is topography");
    refused("norm schmidt\n" + text, "norm is schmidt");
    refused(text.replace("gfc 0 0 1.0", "gfc 0 0 0.1"), "not the field of a whole planet");
    refused(text.replace("degree 12", "degree 999999"), "plumbline.limit.modelDegree");
    refused(HEAD + "end_of_head\ngfc 999999999 0 0 0\n", "plumbline.limit.modelDegree");
    refused(zip(text, "a.txt"), "holds no .gfc file");
    refused(zip(text, "a.gfc", "b.gfc"), "both a.gfc and b.gfc");
  }

  @Test
  void saysWhatItAssumes() throws IOException {
    assertEquals(1, read(text(true).replace("gfc 0 0 1.0", "gfc 0 0 0.0")).c(0, 0));
    assertTrue(heard.notes().contains("C00 is 0"));
    assertEquals(0, read(text(true).replaceAll("gfc 1[12] [3-8] .*\n", "")).c(12, 5));
    assertEquals(
        "the model lacks 12 coefficients up to degree 12, which count as zero", heard.warnings());
    read(HEAD + "end_of_head\ngfc 2 0 -1.0826e-3 0\n");
    assertTrue(heard.warnings().contains("not normalised"));
  }

  @Test
  void anyByteMayBeWrongWithoutACrash() throws IOException {
    Random random = new Random(3);
    int refusals = 0;
    for (byte[] sound :
        List.of(text(true).getBytes(UTF_8), gzip(text(true)), zip(text(true), "a.gfc"))) {
      for (int i = 0; i < 300; i++) {
        byte[] bytes = sound.clone();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        try {
          assertEquals(12, read(bytes, null).degree());
        } catch (BadInputException e) {
          refusals++;
        }
      }
    }
    assertTrue(refusals > 750, refusals + " refusals");
  }
}
