package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.core.Monitor.SILENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.BadInputException;
import org.plumbline.testing.Heard;
import org.plumbline.testing.Models;

class ModelFolderTest {
  private final ModelSource source = new ModelFolder();

  @TempDir Path root;
  private Path folder;
  private Path outside;

  @BeforeEach
  void offerOneModel() throws IOException {
    folder = Files.createDirectory(root.resolve("models"));
    Models.writeGfc(Models.random(10, 1), folder.resolve("small.gfc"));
    outside = Models.writeGfc(Models.random(4, 1), root.resolve("other.gfc"));
    System.setProperty(ModelFolder.PROPERTY, folder.toString());
  }

  @AfterEach
  void offerNone() {
    System.clearProperty(ModelFolder.PROPERTY);
  }

  private void refused(String name, String phrase) {
    String message =
        assertThrows(BadInputException.class, () -> source.load(name, null, SILENT)).getMessage();
    assertTrue(message.contains(phrase), message);
    assertFalse(message.contains(root.toString()), message);
  }

  @Test
  void findsAModelWithOrWithoutItsExtension() {
    assertEquals(10, source.load("small.gfc", null, SILENT).degree());
    assertEquals(6, source.load("small", 6, SILENT).degree());
    refused("large", "no model named large; it offers small.gfc");
  }

  @Test
  void takesNoPathAndNoUrl() {
    for (String name :
        List.of("../other.gfc", "..", "./small.gfc", "..\\other.gfc", "", "small.gfc\0")) {
      refused(name, "bare name");
    }
    refused(outside.toString(), "bare name");
    refused(outside.toUri().toString(), "bare name");
  }

  @Test
  void followsALinkOnlyWithinTheFolder() throws IOException {
    Files.createSymbolicLink(folder.resolve("out.gfc"), outside);
    Files.createSymbolicLink(folder.resolve("default.gfc"), Path.of("small.gfc"));
    refused("out.gfc", "it offers default.gfc, small.gfc");
    assertEquals(10, source.load("default", null, SILENT).degree());
  }

  @Test
  void remembersAModelAndItsWarningsUntilTheFileChanges() throws IOException {
    var first = source.load("small", 20, SILENT);
    Heard heard = new Heard();
    assertSame(first, new ModelFolder().load("small.gfc", 20, heard));
    assertTrue(heard.warnings().contains("ends at 10"));
    Models.writeGfc(Models.random(11, 1), folder.resolve("small.gfc"));
    assertEquals(11, source.load("small", 20, SILENT).degree());
  }

  @Test
  void explainsAServerWithoutModels() throws IOException {
    Files.writeString(folder.resolve("empty.gfc"), "");
    refused("empty", "not a gravity model");
    System.setProperty(ModelFolder.PROPERTY, root.resolve("absent").toString());
    refused("small", "names no folder");
    System.clearProperty(ModelFolder.PROPERTY);
    refused("small", "plumbline.models");
    assertNull(source.loadIfNamed(null, null, SILENT));
    assertThrows(BadInputException.class, () -> source.loadIfNamed(null, 100, SILENT));
  }
}
