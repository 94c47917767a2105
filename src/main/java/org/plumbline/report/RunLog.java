package org.plumbline.report;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run read and what it told its user.
 *
 * @param inputs the files that were read
 */
public record RunLog(List<Path> inputs, List<String> notes, List<String> warnings) {
  /** For a page that may be sent away: files are named without their folders. */
  RunLog withoutFolders() {
    return new RunLog(inputs, withoutFolders(notes), withoutFolders(warnings));
  }

  private List<String> withoutFolders(List<String> messages) {
    return messages.stream().map(this::withoutFolders).toList();
  }

  String withoutFolders(String message) {
    String text = message;
    for (Path input : inputs) {
      text = text.replace(input.toString(), String.valueOf(input.getFileName()));
    }
    return text;
  }

  /** Whether a note is about how a file was read, rather than about the result. */
  boolean concernsReading(String note) {
    return inputs.stream().anyMatch(input -> note.startsWith(String.valueOf(input.getFileName())));
  }

  /** The end of a sentence that names the files, if there were any. */
  String source() {
    List<String> names = inputs.stream().map(input -> String.valueOf(input.getFileName())).toList();
    return names.isEmpty() ? "" : " from " + String.join(", ", names);
  }
}
