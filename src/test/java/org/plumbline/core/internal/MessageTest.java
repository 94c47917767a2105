package org.plumbline.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.testing.Heard;

class MessageTest {
  private static final Spelling SERVER =
      Spelling.of(
          Map.of("fitTilt", "fitTilt", "crs", "crs", "controlCrs", "controlCrs", "use", "use"),
          "the parameter ");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tilted[; {fitTilt} mends it]. | tilted; --fit-tilt mends it. | tilted; the parameter fitTilt mends it.
          name {a crs} for 5%%          | name a --crs for 5%          | name a crs for 5%
          Too fine.[ Try {format}.] Go. | Too fine. Try --format. Go.  | Too fine. Go.
          no[; try {use}[ or {layer}]]  | no; try --use or --layer     | no; try the parameter use
          no[; try {use} with {layer}]  | no; try --use with --layer   | no
          """)
  void eachFrontEndSpellsTheOptionsThatItOffers(String pattern, String plain, String served) {
    assertEquals(plain, Message.of(pattern).toString());
    assertEquals(served, Message.of(pattern).spelled(SERVER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--crs", "{crs}", "[{layer}]", "%s", "{", "a; --layer b. c", "$1\\"})
  void valuesStayAsTheyAre(String id) {
    var refusal = new BadInputException(Message.of("%s needs {crs}", id)).at(id);
    assertEquals(id + ": " + id + " needs --crs", refusal.getMessage());
    assertEquals(id + ": " + id + " needs the parameter crs", refusal.words().spelled(SERVER));
    assertEquals(id, new BadInputException(id).words().spelled(SERVER));
  }

  @Test
  void aMessageWithinAnotherKeepsItsOptions() {
    Message inner = Message.of("give {crs}");
    assertEquals(
        "1,234 off by +0.5 m; give the parameter crs",
        Message.of("%,d off by %+.1f m[; %s][, or %s]", 1234, 0.5, inner, Message.option("layer"))
            .spelled(SERVER));
  }

  @Test
  void aSecondTableHasItsOwnOptionsWhereThereAreAny() {
    Message message = Message.of("give {crs}[ or {use}]");
    String expected = "give the parameter controlCrs or the parameter use";
    assertEquals(expected, message.about("control").spelled(SERVER));
    Heard heard = new Heard();
    message.warn(ForwardingMonitor.about("control", new ForwardingMonitor(heard, SERVER)));
    assertEquals(expected, heard.warnings());
  }

  @Test
  void aPlainMonitorHearsFlags() {
    Heard heard = new Heard();
    Message.of("give {toCrs}").note(heard);
    assertEquals("give --to-crs", heard.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s {crs", "%s [advice", "%s 5%", "no place for the value"})
  void aFaultyPatternIsNotTakenForBadInput(String pattern) {
    assertThrows(IllegalStateException.class, () -> Message.of(pattern, 1));
  }
}
