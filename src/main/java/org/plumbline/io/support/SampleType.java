package org.plumbline.io.support;

import java.nio.ByteBuffer;

/** The binary forms of a number in a grid file. */
public enum SampleType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  FLOAT16(2),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  /** The sample of that index, in the buffer's byte order. */
  public double get(ByteBuffer samples, int index) {
    return at(samples, index * bytes);
  }

  /** The sample that begins at that byte. */
  public double at(ByteBuffer samples, int at) {
    return switch (this) {
      case INT8 -> samples.get(at);
      case UINT8 -> Byte.toUnsignedInt(samples.get(at));
      case INT16 -> samples.getShort(at);
      case UINT16 -> Short.toUnsignedInt(samples.getShort(at));
      case INT32 -> samples.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(samples.getInt(at));
      case INT64 -> (double) samples.getLong(at);
      case FLOAT16 -> half(samples.getShort(at));
      case FLOAT32 -> samples.getFloat(at);
      case FLOAT64 -> samples.getDouble(at);
    };
  }

  /** IEEE 754's binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = (bits >> 10) & 31;
    int fraction = bits & 1023;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 31 -> Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits < 0 ? -size : size;
  }
}
