package org.plumbline.io.support;

import org.plumbline.core.internal.Limit;

/** The bounds on what is read. They keep a wrong or damaged file from filling the memory. */
public final class ReadLimits {
  public static final Limit LINE = new Limit("line", "bytes in one line", 1_000_000);
  public static final Limit COLUMNS = new Limit("columns", "columns", 1_000);
  public static final Limit VERTICES = new Limit("vertices", "vertices in one geometry", 2_000_000);
  static final Limit UNPACKED = new Limit("unpacked", "bytes unpacked from a zip", 4_000_000_000L);

  /** KML packs some tenfold, and a file made to fill the machine a thousandfold. */
  static final Limit PACKING = new Limit("packing", "bytes of KML to each byte of a KMZ", 200);

  /** They are held in memory, unlike its numbers. */
  static final Limit TEXTS = new Limit("texts", "bytes of text in a workbook", 100_000_000);

  private ReadLimits() {}
}
