package org.plumbline.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.io.Probe;
import org.plumbline.io.support.ReadOptions;

/** What a spreadsheet makes of typed angles, dates and formulas. */
class WorkbookTest {
  private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml";

  @TempDir Path dir;

  @Test
  void anAngleThatBecameATimeIsStillTheAngle() throws IOException {
    // 46:30:00 is 1.9375 days.
    Path book = book("<c r='A2' s='1'><v>1.9375</v></c><c r='B2'><f>3+4</f><v>7</v></c>");
    assertEquals("lat,lon\n46.5,7\n", new Probe().csv(book, ReadOptions.NONE));
  }

  @Test
  void aDateOrAFormulaWithoutAValueIsNoNumber() throws IOException {
    String sound = "<c r='A2'><v>1</v></c><c r='B2'><v>2</v></c></row><row r='3'>";
    Path date = book(sound + "<c r='A3' s='2'><v>45351</v></c><c r='B3'><v>7</v></c>");
    Probe.refused(() -> new Probe().csv(date, ReadOptions.NONE), "row 3", "2024-02-29");
    Path formula = book(sound + "<c r='A3'><f>A2+1</f></c><c r='B3'><v>7</v></c>");
    Probe.refused(() -> new Probe().csv(formula, ReadOptions.NONE), "'=A2+1' is not a number");
  }

  private Path book(String cells) throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            """
            <Types><Override PartName='/xl/workbook.xml' ContentType='%s.sheet.main+xml'/>
            <Override PartName='/xl/styles.xml' ContentType='%1$s.styles+xml'/></Types>"""
                .formatted(TYPES),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r1' Target='sheet.xml'/></Relationships>",
            "xl/workbook.xml",
            """
            <workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>
            <sheets><sheet name='A' sheetId='1' r:id='r1'/></sheets></workbook>""",
            "xl/styles.xml",
            """
            <styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='46'/><xf numFmtId='14'/></cellXfs>
            </styleSheet>""",
            "xl/sheet.xml",
            """
            <worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>lat</t></is></c>
            <c r='B1' t='inlineStr'><is><t>lon</t></is></c></row>
            <row r='2'>%s</row></sheetData></worksheet>"""
                .formatted(cells));
    Path file = dir.resolve("a.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
