package org.plumbline.operation;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Spelling;

/**
 * The one declaration of an input or an output. Its flag, its WPS input, its help and its echo in a
 * summary all follow from it.
 *
 * <pre>{@code
 * static final Parameter<Double> DENSITY =
 *     Parameter.number("density")
 *         .unit(ValueUnit.KILOGRAMS_PER_CUBIC_METRE)
 *         .help("The density of the terrain's rock.")
 *         .orElse(2670.0);
 * }</pre>
 *
 * <p>A parameter is immutable: each method that refines it gives a copy. It is known by its name,
 * so an operation may offer a shared parameter with help of its own, and a job still finds the
 * value by the shared one.
 *
 * @param <T> the value that a job gets
 */
public final class Parameter<T> {
  private final String name;
  private final ValueKind kind;
  private final Class<T> type;

  // These are set only on a fresh copy, before anyone else sees it.
  private @Nullable Function<String, @Nullable T> reader;
  private List<String> choices = List.of();
  private @Nullable String label;
  private String help = "";
  private @Nullable String placeholder;
  private @Nullable ValueUnit unit;
  private @Nullable T fallback;
  private @Nullable String fallbackWords;
  private Section section = Section.FURTHER;
  private @Nullable String otherFlag;
  private @Nullable Parameter<?> alternative;
  private Set<Trait> traits = Set.of();

  /** What may be true of a parameter. */
  public enum Trait {
    /** The operation cannot run without it. */
    REQUIRED,
    /** It may be given several times; see {@link Arguments#all}. */
    REPEATABLE,
    /** Only a server offers it. What only the command line offers is declared by its command. */
    SERVER_ONLY,
    /** It is a second table whose positions are those that the parameter crs describes. */
    UNDER_MAIN_CRS
  }

  private Parameter(String name, ValueKind kind, Class<T> type) {
    this.name = name;
    this.kind = kind;
    this.type = type;
  }

  /**
   * A parameter whose value a front end makes itself.
   *
   * @param name in camel case, as a WPS input has it; toCrs gives the flag --to-crs
   */
  public static <T> Parameter<T> of(String name, ValueKind kind, Class<T> type) {
    return new Parameter<>(name, kind, type);
  }

  /** A switch, which is off unless it is given. */
  public static Parameter<Boolean> flag(String name) {
    return of(name, ValueKind.FLAG, Boolean.class).orElse(false);
  }

  /** A decimal number. Give it its {@link #unit(ValueUnit)}. */
  public static Parameter<Double> number(String name) {
    return of(name, ValueKind.NUMBER, Double.class);
  }

  /** A whole number. */
  public static Parameter<Integer> integer(String name) {
    return of(name, ValueKind.INTEGER, Integer.class);
  }

  /** Text that the job takes as it stands. */
  public static Parameter<String> text(String name) {
    return of(name, ValueKind.TEXT, String.class);
  }

  /** Text that the reader makes a value of, or refuses with a {@link BadInputException}. */
  public static <T> Parameter<T> text(
      String name, Class<T> type, Function<String, @Nullable T> reader) {
    return of(name, ValueKind.TEXT, type).readBy(reader);
  }

  /** The name of one of the constants, in any case. */
  public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type) {
    return choice(name, type, List.of(type.getEnumConstants()));
  }

  /** The name of one of these values, in any case. */
  public static <T> Parameter<T> choice(String name, Class<T> type, List<T> values) {
    Map<String, T> byWord = new LinkedHashMap<>();
    for (T value : values) {
      byWord.put(word(value), value);
    }
    Parameter<T> choice = of(name, ValueKind.CHOICE, type);
    choice.choices = List.copyOf(byWord.keySet());
    choice.reader = new ChoiceReader<>(name, byWord);
    return choice;
  }

  /** A coordinate reference system. */
  public static Parameter<CoordinateReferenceSystem> crs(String name) {
    return of(name, ValueKind.CRS, CoordinateReferenceSystem.class);
  }

  /** A table or a vector layer. */
  public static Parameter<SimpleFeatureCollection> table(String name) {
    return of(name, ValueKind.TABLE, SimpleFeatureCollection.class);
  }

  /** A raster, of a kind that says how the command line reads its file. */
  public static Parameter<GridCoverage2D> grid(String name, ValueKind kind) {
    return of(name, kind, GridCoverage2D.class);
  }

  /** A copy that reads its text in this way. A reader that gives null leaves it not given. */
  public Parameter<T> readBy(Function<String, @Nullable T> reader) {
    Parameter<T> copy = copy();
    copy.reader = reader;
    return copy;
  }

  /**
   * A copy that is described so, to the users of every front end.
   *
   * @param pattern of a {@link Message}, in whole sentences, with %s for a list of the choices. It
   *     says nothing of the unit and the default, which are added to it
   */
  public Parameter<T> help(String pattern) {
    Parameter<T> copy = copy();
    copy.help = pattern;
    return copy;
  }

  /** What it is for. */
  public Message help() {
    return help.contains("%s") ? Message.of(help, Phrases.either(choices)) : Message.of(help);
  }

  /** A copy with a label for forms, where the words of its name make a poor one. */
  public Parameter<T> label(String words) {
    Parameter<T> copy = copy();
    copy.label = words;
    return copy;
  }

  /** What a form calls it: "Fit tilt" for fitTilt, unless it was given a label. */
  public String label() {
    return label != null
        ? label
        : Character.toUpperCase(name.charAt(0)) + Spelling.words(name.substring(1), ' ');
  }

  /** A copy whose value has this form, such as W,S,E,N, in the command line's help. */
  public Parameter<T> placeholder(String form) {
    Parameter<T> copy = copy();
    copy.placeholder = form;
    return copy;
  }

  /** The form of its value; null if its unit or its kind says enough. */
  public @Nullable String placeholder() {
    return placeholder;
  }

  /** A copy whose number is in this unit. */
  public Parameter<T> unit(ValueUnit measure) {
    Parameter<T> copy = copy();
    copy.unit = measure;
    return copy;
  }

  /** The unit of its number; null if it has none. */
  public @Nullable ValueUnit unit() {
    return unit;
  }

  /** A copy that has this value when none is given. */
  public Parameter<T> orElse(T value) {
    Parameter<T> copy = copy();
    copy.fallback = value;
    return copy;
  }

  /**
   * A copy for which the job chooses when no value is given.
   *
   * @param pattern of a {@link Message} that follows "Default:", such as "to suit the stations"
   */
  public Parameter<T> byDefault(String pattern) {
    Parameter<T> copy = copy();
    copy.fallbackWords = pattern;
    return copy;
  }

  /** The value when none is given; null if the job chooses, or does without. */
  public @Nullable T defaultValue() {
    return fallback;
  }

  /** The sentence that states the default, with a space before it; empty for a flag or for none. */
  public Message defaultSentence() {
    if (fallbackWords != null) {
      return Message.of(" Default: %s.", Message.of(fallbackWords));
    }
    return fallback == null || kind == ValueKind.FLAG
        ? Message.EMPTY
        : Message.of(" Default: %s.", word(fallback));
  }

  /** A copy that is shown in this section. */
  public Parameter<T> in(Section group) {
    Parameter<T> copy = copy();
    copy.section = group;
    return copy;
  }

  /** A copy that is shown first, among the parameters that most users need. */
  public Parameter<T> usual() {
    return in(Section.USUAL);
  }

  /** Where it is shown. */
  public Section section() {
    return section;
  }

  /** A copy that the command line also knows by this flag, such as -o. */
  public Parameter<T> otherFlag(String flag) {
    Parameter<T> copy = copy();
    copy.otherFlag = flag;
    return copy;
  }

  /** Its second flag; null if it has only that of its name. */
  public @Nullable String otherFlag() {
    return otherFlag;
  }

  /**
   * A copy that is another form of a parameter, as a grid is of a table of gravity. The command
   * line takes both after the other's flag, and tells them apart itself.
   */
  public Parameter<T> insteadOf(Parameter<?> other) {
    Parameter<T> copy = copy();
    copy.alternative = other;
    copy.section = other.section;
    return copy;
  }

  /** The parameter of which this is another form; null for most. */
  public @Nullable Parameter<?> insteadOf() {
    return alternative;
  }

  /** A copy of which the trait is true too. */
  public Parameter<T> with(Trait trait) {
    Parameter<T> copy = copy();
    copy.traits = EnumSet.of(trait);
    copy.traits.addAll(traits);
    return copy;
  }

  /** A copy without which the operation cannot run, and which is therefore usual. */
  public Parameter<T> required() {
    return with(Trait.REQUIRED).usual();
  }

  /** Whether the trait is true of it. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Its name in camel case, by which WPS and messages know it. */
  public String name() {
    return name;
  }

  /** How a front end asks for it. */
  public ValueKind kind() {
    return kind;
  }

  /** The words that a {@link ValueKind#CHOICE} offers. Its reader may know further spellings. */
  public List<String> choices() {
    return choices;
  }

  /** The class of what a front end passes to {@link Arguments#with}. */
  public Class<?> givenType() {
    return reader == null ? type : String.class;
  }

  /** The value of what a front end was given; null if that amounts to none. */
  @Nullable T read(Object given) {
    return reader == null ? type.cast(given) : reader.apply((String) given);
  }

  T cast(Object value) {
    return type.cast(value);
  }

  /** A value as the user writes it. */
  private static String word(Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    String text = value.toString();
    return value instanceof Enum<?> constant && text.equals(constant.name())
        ? text.toLowerCase(Locale.ROOT)
        : text;
  }

  private Parameter<T> copy() {
    Parameter<T> copy = new Parameter<>(name, kind, type);
    copy.reader = reader;
    copy.choices = choices;
    copy.label = label;
    copy.help = help;
    copy.placeholder = placeholder;
    copy.unit = unit;
    copy.fallback = fallback;
    copy.fallbackWords = fallbackWords;
    copy.section = section;
    copy.otherFlag = otherFlag;
    copy.alternative = alternative;
    copy.traits = traits;
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameter<?> parameter && name.equals(parameter.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
