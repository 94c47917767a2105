package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.core.internal.Spelling;
import org.plumbline.layer.Catalogue;
import org.plumbline.layer.parameter.Signature;
import org.plumbline.operation.Parameter;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Tally;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** The command line that follows from a declaration. */
class CommandSyntaxTest {
  private static final String ROUTES = "sample-data/lines/routes.csv";
  private static final String STATIONS = "sample-data/laplace/stations.csv";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Catalogue.class)
  void theHelpHasEachParameterOnceUnderItsHeadingAndTheUsualOnesFirst(Catalogue entry) {
    String help = Cli.run(entry.command(), "--help").succeeded().out();
    Map<String, String> headings = new LinkedHashMap<>();
    String heading = "";
    for (String line : help.lines().toList()) {
      Matcher option = Pattern.compile("  (?:-\\w, |    )(?:--grid, )?(--[a-z-]+).*").matcher(line);
      if (line.matches("[A-Z][a-z ]+:")) {
        heading = line;
      } else if (option.matches() && !heading.startsWith("Example")) {
        assertNull(headings.put(option.group(1), heading), line);
      }
    }
    assertEquals("Usual options:", headings.values().iterator().next());
    assertEquals("Usual options:", headings.get("--output"));
    List<Parameter<?>> inputs = new Signature(entry.operation()).inputs();
    for (Parameter<?> input : inputs.subList(1, inputs.size())) {
      if (input.is(Parameter.Trait.SERVER_ONLY) || input.insteadOf() != null) {
        assertFalse(headings.containsKey(Spelling.flag(input.name())), input.name());
      } else {
        String flag = Spelling.flag(input.name()).replaceFirst("^--line-", "--along-");
        assertEquals(input.section().heading() + ":", headings.get(flag), flag);
        input.choices().forEach(choice -> assertTrue(help.contains(choice), flag + " " + choice));
      }
    }
    Pattern.compile("--[a-z][a-z-]*[a-z](?![a-z-])")
        .matcher(help.replace("--grid, ", ""))
        .results()
        .forEach(named -> assertTrue(headings.containsKey(named.group()), named.group()));
  }

  @Test
  void anOperationNeedsNoCodeOfItsOwnInTheCommandLine() throws IOException {
    CommandSyntax syntax = new CommandSyntax("tally", new Subcommand(new Tally()), List.of());
    CommandLine program =
        new CommandLine(
            CommandSpec.create()
                .name("plumbline")
                .mixinStandardHelpOptions(true)
                .scopeType(ScopeType.INHERIT));
    CommandSyntax.addSharedOptions(program.getCommandSpec());
    syntax.addTo(program.getCommandSpec());
    Path two = Files.writeString(folder.resolve("two.txt"), "1,2\n3,4\n");
    Path one = Files.writeString(folder.resolve("one.txt"), "5,6\n");
    program.parseArgs(
        "tally",
        ROUTES,
        "--survey",
        two.toString(),
        "--day=Friday",
        "--survey=" + one,
        "--survey-columns=lat,lon");

    StringWriter err = new StringWriter();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(err),
            new Console.Terminals(false, false));
    console.spelling(syntax.spelling());
    syntax.command().run(syntax.typed(console));
    assertTrue(
        err.toString().contains("[2, 1] on FRIDAY, --sea-level 2.5, to -o in --to-crs"),
        err::toString);

    String help = program.getSubcommands().get("tally").getUsageMessage().replaceAll("\\s+", " ");
    assertTrue(help.contains("--sea-level=METRES Counts 100% of the time. Default: 2.5."), help);
    assertTrue(help.contains("--day=monday|friday When: monday or friday."), help);
  }

  @Test
  void aFlagCanBeTurnedOffAndAChoiceHasAnyCase() {
    String plain = Cli.run("lines", ROUTES).succeeded().out();
    assertEquals(
        plain,
        Cli.run("lines", ROUTES, "--rhumb=false", "--antimeridian", "CUT").succeeded().out());
    assertNotEquals(plain, Cli.run("lines", ROUTES, "--rhumb").succeeded().out());
  }

  @Test
  void aBadValueIsRefusedByItsOptionBeforeAnyFileIsRead() {
    Cli.run("lines", "absent.csv", "--step", "far").refused("'--step'", "'far' is not a number");
    Cli.run("geoid", "absent.csv", "--degree=1.5").refused("'--degree'", "not a whole number");
    Cli.run("lines", "absent.csv", "--step=1", "--step=2").refused("--step", "only once");
    Cli.run("lines", "absent.csv", "--antimeridian=wrap")
        .refused("--antimeridian must be cut or unroll, not 'wrap'", "lines --help");
    Cli.run("geoid", "absent.csv", "--control-heights=gon").refused("--control-heights: 'gon'");
  }

  @Test
  void sharedOptionsMayStandBeforeTheCommand() {
    Outcome run =
        Cli.pipe("a,b,lat2,lon2\n1,2,3,4\n", "--use", "lat1=a", "--use", "lon1=b", "lines", "-");
    run.succeeded().said("lat1 from 'a', lon1 from 'b'");
    Cli.pipe("a,b,lat2,lon2\n1,2,3,4\n", "--use", "lat1=a", "lines", "-", "--use", "lon1=b")
        .succeeded()
        .said("lat1 from 'a', lon1 from 'b'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      46,8,50                                | as in --control-columns id,lat,lon
      colour,size;1,2                        | or with --control-columns, or pick one with --use
      easting,northing,n;2600000,1200000,50  | such as --control-crs EPSG:2056
      lat (dms),lon,n;46.3,8,50              | use --control-angles dd.mmss
      a --columns b,{crs};1,2                | among 'a --columns b', '{crs}';
      """)
  void adviceAboutASecondTableNamesItsOwnOptions(String lines, String advice) throws IOException {
    Path control =
        Files.writeString(folder.resolve("a --layer b.csv"), lines.replace(';', '\n') + "\n");
    Cli.run("geoid", STATIONS, "--control", control, "-o", folder.resolve("out"))
        .refused(control.toString(), advice);
  }

  @Test
  void theSummaryEchoesEverySettingUnderItsNameAndUnit() throws IOException {
    Cli.run(
            "geoid",
            STATIONS,
            "-o",
            folder,
            "--spacing=10m",
            "--max-distance=80",
            "--deflections-at=Geoid",
            "--to-crs=EPSG:4258",
            "--reject")
        .succeeded();
    String summary = Files.readString(folder.resolve("summary.json"));
    int start = summary.indexOf("\"options\"");
    String options = summary.substring(start, summary.indexOf('}', start)).replace('"', '\'');
    for (String entry :
        List.of(
            "'spacing' : '10m'",
            "'max_distance_km' : 80.0",
            "'deflections_at' : 'Geoid'",
            "'to_crs' : 'ETRS89",
            "'reject' : true",
            "'fit_tilt' : false",
            "'density_kg_per_m3' : null")) {
      assertTrue(options.contains(entry), entry + " in " + options);
    }
    assertFalse(options.contains("output") || options.contains("control"), options);
  }
}
