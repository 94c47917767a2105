package org.plumbline.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.plumbline.operation.Section;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.OptionSpec;

/** Lists a command's options under the headings of their sections, the usual ones first. */
final class GroupedOptions implements IHelpSectionRenderer {
  private final Map<Section, List<String>> flags = new EnumMap<>(Section.class);

  void add(Section section, String flag) {
    flags.computeIfAbsent(section, unused -> new ArrayList<>()).add(flag);
  }

  @Override
  public String render(Help help) {
    StringBuilder text = new StringBuilder();
    flags.forEach((section, names) -> text.append(group(help, section.heading(), names)));
    return text + group(help, "Help", List.of("--help", "--version"));
  }

  private static String group(Help help, String heading, List<String> names) {
    List<OptionSpec> options = names.stream().map(help.commandSpec()::findOption).toList();
    return help.createHeading("%n%s:%n", heading) + help.optionListExcludingGroups(options);
  }
}
