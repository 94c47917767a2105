package org.plumbline.layer.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;

/**
 * The columns that the user picked with {@code --use NAME=COLUMN}. A choice holds in each table of
 * a job that has the column and a use for the name. The tables share one instance, so that a choice
 * which none of them took up is refused. Two are equal if they make the same choices.
 */
public final class ColumnChoices {
  /** No choice. */
  public static final ColumnChoices NONE = new ColumnChoices(Map.of());

  /** The column that stands for the third coordinate of a point. */
  public static final String Z = "z";

  private final Map<String, String> columnByName;
  private final List<Header> offered = new CopyOnWriteArrayList<>();
  private final Set<String> taken = ConcurrentHashMap.newKeySet();
  private final Set<String> wanted = ConcurrentHashMap.newKeySet();

  private ColumnChoices(Map<String, String> columnByName) {
    this.columnByName = columnByName;
  }

  /** Each text is NAME=COLUMN. */
  public static ColumnChoices parse(List<String> texts) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (String text : texts) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2 || Header.stem(parts[0]).isEmpty() || parts[1].isBlank()) {
        throw new BadInputException(
            Message.of("{use} %s must be NAME=COLUMN, as in h_ellips=HAE", Numbers.quote(text)));
      }
      if (choices.put(parts[0].strip(), parts[1].strip()) != null) {
        throw new BadInputException(Message.of("{use} names two columns for %s", parts[0].strip()));
      }
    }
    return choices.isEmpty() ? NONE : new ColumnChoices(choices);
  }

  /** The heading that was picked for each name. */
  public Map<String, String> columnByName() {
    return new LinkedHashMap<>(columnByName);
  }

  /** The header that the user means: as typed, else in any case, else without its unit. */
  public static @Nullable Header find(String column, List<Header> headers) {
    List<Predicate<Header>> fits =
        List.of(
            h -> h.text().strip().equals(column),
            h -> h.text().strip().equalsIgnoreCase(column),
            h -> h.stem().equals(Header.stem(column)),
            h -> h.stem().equalsIgnoreCase(Header.stem(column)));
    for (Predicate<Header> fit : fits) {
      List<Header> fitting = headers.stream().filter(fit).toList();
      if (fitting.size() > 1) {
        throw new BadInputException(
            Message.of("{use}: %s could be any of %s", Numbers.quote(column), quoted(fitting)));
      } else if (fitting.size() == 1) {
        return fitting.get(0);
      }
    }
    return null;
  }

  /** Records the headers of one of the job's tables. */
  public void offer(List<Header> headers) {
    if (!columnByName.isEmpty()) {
      offered.addAll(headers);
    }
  }

  /** Records the names that a job looked for in a table, and those of the choices it took up. */
  public void record(List<String> looked, Set<String> chosen) {
    if (!columnByName.isEmpty()) {
      wanted.addAll(looked);
      taken.addAll(chosen);
    }
  }

  /** Refuses a column that none of the tables has. Call it once they have all been offered. */
  public void requireOffered() {
    columnByName.forEach(
        (name, column) -> {
          if (!column.equalsIgnoreCase(Z)
              && offered.stream().allMatch(h -> find(column, List.of(h)) == null)) {
            throw new BadInputException(
                Message.of(
                    "{use} %s=%s: there is no such column%s",
                    name, column, offered.isEmpty() ? "" : " among " + quoted(offered)));
          }
        });
  }

  /** Refuses a choice that no table took up. Call it once the job has matched its columns. */
  public void requireTaken() {
    requireOffered();
    columnByName.forEach(
        (name, column) -> {
          // Nothing was looked for if the result came from a cache.
          if (!wanted.isEmpty() && !taken.contains(name)) {
            String cause =
                !wanted.contains(name)
                    ? "nothing called %s is read here, only %s"
                        .formatted(name, String.join(", ", wanted.stream().sorted().toList()))
                    : column.equalsIgnoreCase(Z)
                        ? "the points have no third coordinate, and no column is called z"
                        : "the table that has this column has no use for " + name;
            throw new BadInputException(Message.of("{use} %s=%s: %s", name, column, cause));
          }
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColumnChoices choices && columnByName.equals(choices.columnByName);
  }

  @Override
  public int hashCode() {
    return columnByName.hashCode();
  }

  private static String quoted(List<Header> headers) {
    List<String> texts = new ArrayList<>();
    headers.forEach(header -> texts.add(Numbers.quote(header.text())));
    return texts.size() <= 40 ? String.join(", ", texts) : Phrases.list(texts);
  }
}
