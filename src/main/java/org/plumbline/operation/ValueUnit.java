package org.plumbline.operation;

/** The unit of a parameter that is a number. */
public enum ValueUnit {
  METRES("metres", "METRES", "m"),
  KILOMETRES("kilometres", "KM", "km"),
  ARCSECONDS("arcseconds", "ARCSEC", "arcsec"),
  KILOGRAMS_PER_CUBIC_METRE("kg/m³", "KG/M3", "kg_per_m3");

  private final String words;
  private final String placeholder;
  private final String keySuffix;

  ValueUnit(String words, String placeholder, String keySuffix) {
    this.words = words;
    this.placeholder = placeholder;
    this.keySuffix = keySuffix;
  }

  /** The unit in a sentence. */
  public String words() {
    return words;
  }

  /** What stands for a value in the command line's help. */
  public String placeholder() {
    return placeholder;
  }

  /** The end of the key under which a summary records a value. */
  public String keySuffix() {
    return keySuffix;
  }
}
