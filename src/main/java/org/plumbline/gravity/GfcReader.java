package org.plumbline.gravity;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.internal.gfc.CoefficientTable;
import org.plumbline.gravity.internal.gfc.GfcHeader;
import org.plumbline.gravity.internal.gfc.GfcRecords;
import org.plumbline.gravity.internal.gfc.GfcScanner;

/**
 * Reads a model in the format of the International Centre for Global Earth Models, versions 1.0 and
 * 2.0: plain, gzipped, or the one {@code .gfc} file in a zip archive. Terms that vary in time are
 * taken at their epoch, with a note.
 */
public final class GfcReader {
  private static final int BUFFER = 1 << 16;
  private static final int GZIP = 0x1f8b;
  private static final int ZIP = 0x504b;

  private GfcReader() {}

  /**
   * Reads a model, and closes the stream.
   *
   * @param source the file's name, for messages and for a model that has none
   * @param degree the highest to read, or null for all. Reading stops once it has them
   * @throws BadInputException if the content is no model, or is cut short, damaged or too large
   */
  public static HarmonicModel read(
      InputStream in, String source, @Nullable Integer degree, Monitor monitor) throws IOException {
    try (InputStream bytes = new BufferedInputStream(in)) {
      int wanted = degree == null ? Integer.MAX_VALUE : degree;
      HarmonicModel.requireDegree(wanted);
      HarmonicModel model =
          signature(bytes) == ZIP
              ? unzip(bytes, wanted, monitor)
              : gunzip(bytes, source, wanted, monitor);
      if (degree != null && degree > model.degree()) {
        monitor.warn(
            "degree "
                + degree
                + " was asked for, but "
                + model.name()
                + " ends at "
                + model.degree());
      }
      return model;
    } catch (EOFException e) {
      throw new BadInputException(source + ": the compressed file is cut short", e);
    } catch (ZipException e) {
      throw new BadInputException(
          source + ": the compressed file is damaged or cut short (" + e.getMessage() + ")", e);
    } catch (BadInputException e) {
      throw e.at(source);
    }
  }

  private static int signature(InputStream bytes) throws IOException {
    bytes.mark(2);
    int signature = bytes.read() << 8 | bytes.read();
    bytes.reset();
    return signature;
  }

  private static HarmonicModel unzip(InputStream bytes, int wanted, Monitor monitor)
      throws IOException {
    // Entries' names need not be UTF-8, and this charset refuses none.
    try (ZipInputStream zip = new ZipInputStream(bytes, StandardCharsets.ISO_8859_1)) {
      String name = nextModel(zip);
      if (name == null) {
        throw new BadInputException("the archive holds no .gfc file, or is cut short");
      }
      HarmonicModel model = parse(zip, name, wanted, monitor);
      String other = nextModel(zip);
      if (other != null) {
        throw new BadInputException(
            "the archive holds both " + name + " and " + other + "; unpack the one that you want");
      }
      return model;
    }
  }

  private static @Nullable String nextModel(ZipInputStream zip) throws IOException {
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      String name = entry.getName();
      if (name.toLowerCase(Locale.ROOT).endsWith(".gfc") && !name.startsWith("__MACOSX/")) {
        return name;
      }
    }
    return null;
  }

  private static HarmonicModel gunzip(InputStream bytes, String source, int wanted, Monitor monitor)
      throws IOException {
    try (InputStream text = signature(bytes) == GZIP ? new GZIPInputStream(bytes, BUFFER) : bytes) {
      return parse(text, source, wanted, monitor);
    }
  }

  private static HarmonicModel parse(InputStream text, String source, int wanted, Monitor monitor)
      throws IOException {
    GfcScanner scanner = new GfcScanner(text);
    GfcHeader header = GfcHeader.read(scanner);
    CoefficientTable table = GfcRecords.read(scanner, header, wanted, monitor);
    return new HarmonicModel(
        header.name().isEmpty() ? source.replaceAll("(?i).*[/\\\\]|\\.gfc.*", "") : header.name(),
        header.gm(),
        header.radius(),
        header.tideSystem(),
        table.cosines(),
        table.sines());
  }
}
