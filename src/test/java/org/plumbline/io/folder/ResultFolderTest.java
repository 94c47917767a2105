package org.plumbline.io.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.AtomicFileSet;

/** What happens to a folder between the claim and the last rename. */
class ResultFolderTest {
  @TempDir Path folder;

  @Test
  void theListHasTheStandardsCheckValue() throws IOException {
    run("123456789", "a.txt");
    assertEquals("e3069283-9 a.txt", Files.readAllLines(folder.resolve(Manifest.FILE)).get(1));
  }

  @Test
  void aFileThatAppearsDuringTheFitIsSafe() throws IOException {
    try (ResultFolder claimed = claim("a.txt")) {
      Files.writeString(folder.resolve("a.txt"), "mine");
      assertRefused(claimed, writing("new", "a.txt"), "a.txt is from no earlier run");
    }
    assertEquals("mine", read("a.txt"));
    assertEquals(List.of("a.txt"), names());
  }

  @Test
  void aFileThatIsEditedWhileTheResultsAreWrittenIsSafe() throws IOException {
    run("old", "a.txt", "b.txt");
    try (ResultFolder claimed = claim("a.txt", "b.txt")) {
      assertRefused(
          claimed,
          files -> {
            writing("new", "a.txt", "b.txt").into(files);
            Files.writeString(folder.resolve("b.txt"), "mine");
          },
          "b.txt has been changed");
    }
    assertEquals(List.of("old", "mine"), List.of(read("a.txt"), read("b.txt")));
  }

  @Test
  void aStaleFileThatIsEditedDuringTheFitStays() throws IOException {
    run("old", "a.txt", "b.txt", "c.txt");
    try (ResultFolder claimed = claim("a.txt")) {
      Files.writeString(folder.resolve("b.txt"), "mine");
      claimed.write(writing("new", "a.txt"), Monitor.SILENT);
    }
    assertEquals(List.of("a.txt", "b.txt", Manifest.FILE), names());
  }

  @Test
  void aNameThatWasNotClaimedIsCheckedAllTheSame() throws IOException {
    Files.writeString(folder.resolve("b.txt"), "mine");
    try (ResultFolder claimed = claim("a.txt")) {
      assertRefused(claimed, writing("new", "a.txt", "b.txt"), "b.txt is from no earlier run");
    }
  }

  @Test
  void aRunThatStopsAmongTheRenamesLeavesAListOfOldAndNew() throws IOException {
    run("new", "a.txt", "b.txt", "c.txt");
    Manifest afterwards = Manifest.read(folder);
    run("old", "a.txt", "b.txt", "c.txt", "d.txt");
    Manifest meanwhile = Manifest.read(folder);
    meanwhile.addAll(afterwards);
    Files.delete(folder.resolve("b.txt"));
    try (AtomicFileSet files = AtomicFileSet.in(folder, List.of())) {
      writing("new", "a.txt", "b.txt", "c.txt").into(files);
      // No file can be renamed over a folder, which stops the commit as a kill would.
      Files.createDirectory(folder.resolve("b.txt"));
      assertThrows(
          IOException.class,
          () -> files.commit(Manifest.FILE, meanwhile.text(), afterwards.text()));
    }
    Files.delete(folder.resolve("b.txt"));
    assertEquals(List.of("new", "old"), List.of(read("a.txt"), read("c.txt")));

    run("next", "a.txt", "b.txt", "c.txt");
    assertEquals("next", read("c.txt"));
    assertFalse(names().contains("d.txt"));
  }

  private void run(String text, String... names) throws IOException {
    try (ResultFolder claimed = claim(names)) {
      claimed.write(writing(text, names), Monitor.SILENT);
    }
  }

  private ResultFolder claim(String... names) throws IOException {
    return new ResultFolder(folder, List.of(names), List.of());
  }

  private static ResultFolder.Writing writing(String text, String... names) {
    return files -> {
      for (String name : names) {
        Files.writeString(files.file(name), text);
      }
    };
  }

  private static void assertRefused(
      ResultFolder claimed, ResultFolder.Writing writing, String why) {
    String message =
        assertThrows(BadInputException.class, () -> claimed.write(writing, Monitor.SILENT))
            .getMessage();
    assertTrue(message.contains(why), message);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
