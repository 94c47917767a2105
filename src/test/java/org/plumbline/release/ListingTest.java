package org.plumbline.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What counts as a break, and what does not. */
class ListingTest {
  @TempDir Path folder;

  /** Stands for a released interface that users implement. */
  public interface Listener {
    void hear(List<String> words);

    default void rest() {}
  }

  @Test
  void aRemovalIsNamedAndAnAdditionPasses() {
    Listing one = new Listing().add("lines", "s12");
    Listing two = new Listing().add("lines", "s12").add("lines", "azi21");
    assertEquals(List.of("gone or changed: lines: azi21"), two.breaksIn(one));
    assertEquals(List.of(), one.breaksIn(two));
  }

  @Test
  void aRequiredFlagMayBecomeOptionalButNotTheReverse() {
    Listing optional = command(OptionSpec.builder("--step").arity("1"));
    Listing required = command(OptionSpec.builder("--step").arity("1").required(true));
    assertEquals(List.of(), required.breaksIn(optional));
    assertEquals(
        List.of(
            "gone or changed: lines: optional flag --step, arity 1",
            "newly demanded: lines: required flag --step, arity 1"),
        optional.breaksIn(required));
  }

  @Test
  void aFlagKeepsItsArityAndEachOfItsNames() {
    Listing released = command(OptionSpec.builder("-s", "--step").arity("1"));
    assertEquals(
        List.of("gone or changed: lines: optional flag -s, arity 1"),
        released.breaksIn(command(OptionSpec.builder("--step").arity("1"))));
    assertEquals(
        2, released.breaksIn(command(OptionSpec.builder("-s", "--step").arity("2"))).size());
  }

  @Test
  void onlyANewOwnerMayBringARequirement() {
    Listing later =
        new Listing()
            .add("Old", "output result")
            .addSupplied("Old", "input step", false)
            .addSupplied("Old", "input crs", true)
            .addSupplied("New", "input features", true);
    assertEquals(
        List.of("newly demanded: Old: required input crs"),
        new Listing().add("Old", "output result").breaksIn(later));
  }

  @Test
  void aNewAbstractMethodIsABreakAndADefaultOneIsNot() {
    String owner = "release.ListingTest$Listener";
    assertEquals(
        List.of("newly demanded: " + owner + ": required method hear(List<String>) -> void"),
        new Listing().add(owner, "interface").breaksIn(JavaApi.of(Listener.class)));
  }

  @Test
  void writingAddsLinesAndRemovesNone() throws IOException {
    Path file = Files.writeString(folder.resolve("listing.txt"), "a: kept\nc: shared\n");
    new Listing().add("c", "shared").add("b", "new").addTo(file);
    assertEquals("a: kept\nb: new\nc: shared\n", Files.readString(file));
  }

  private static Listing command(OptionSpec.Builder option) {
    return Commands.of(
        new CommandLine(CommandSpec.create().name("lines").addOption(option.build())));
  }
}
