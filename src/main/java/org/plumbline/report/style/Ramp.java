package org.plumbline.report.style;

import java.util.List;
import org.plumbline.report.markup.NumberText;

/**
 * Colours at even steps from a low value to a high one. Lightness alone orders them, so they hold
 * for colour-blind readers and in grey print.
 */
public record Ramp(List<String> colours, double low, double high) {
  /** Viridis, by van der Walt, Smith and Firing (CC0), from 0.15 up so that ink shows on it. */
  static final List<String> HEIGHT =
      List.of(
          "#463480", "#3a538b", "#2e6f8e", "#23898e", "#1fa287", "#3bbb75", "#73d056", "#b8de29",
          "#fde725");

  /** Magma, by van der Walt and Smith (CC0), from 0.97 down to 0.15: the darker, the worse. */
  static final List<String> ERROR =
      List.of(
          "#fcf0b2", "#fec88c", "#fe9d6c", "#f7725c", "#df4a68", "#b0357b", "#802582", "#52137c",
          "#251255");

  /** From round values just outside the given ones, which may be equal. */
  static Ramp covering(List<String> colours, double min, double max) {
    double unit = Math.pow(10, Math.floor(Math.log10(Math.max(max - min, 1e-4))) - 1);
    double low = Math.floor(min / unit) * unit;
    return new Ramp(colours, low, Math.max(Math.ceil(max / unit) * unit, low + unit));
  }

  /** The value at a colour, without the noise of binary fractions. */
  String value(int index) {
    double value = low + (high - low) * index / (colours.size() - 1);
    return NumberText.digits(Math.rint(value * 1e9) / 1e9, 14);
  }
}
