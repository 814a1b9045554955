package org.quadrat.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.study.Study;
import org.quadrat.api.table.DataTable;

class OtherFormatsTest {
    @TempDir
    Path folder;

    @Test
    void readsSalibsParameters() throws IOException {
        Study study = new TomlStudyReader()
                .read(
                        Files.writeString(
                                folder.resolve("p.txt"),
                                "# six\na 0 1\nb, 1, 10, NA, logunif\n\nc\t2\t0.5\tg\tlognorm\nd;4;0,25;NA;triang\ne 0 1 norm # oops\nf 2 3 NA weibull\n"));
        assertThat(study.inputs())
                .extracting(input -> input.distribution().toString())
                .containsExactly(
                        "uniform:min=0:max=1",
                        "loguniform:min=1:max=10",
                        "lognormal:meanlog=2:sdlog=0.5",
                        "triangular:min=0:mode=1:max=4",
                        "uniform:min=0:max=1",
                        "weibull:shape=2:scale=3");
        assertThat(study.notes())
                .singleElement()
                .matches(note -> note.warning() && note.text().contains("p.txt:7"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Bay 3,5,10          | Bay 3
        Bay 3, 5, 10, NA    | Bay 3
        Bay 3;5;10          | Bay 3
        Bay 3\t5\t10      | Bay 3
        "Bay 3"  5  10      | Bay 3
        'Bay 3' 5 10 # feet | Bay 3
        "Bay 3, east",5,10  | Bay 3, east
        Bay #3,5,10         | Bay #3
        Bay 5,0 10,0        | Bay
        """)
    void readsSalibsNamesWithBlanksAndNumbers(String line, String name) throws IOException {
        Study study = new TomlStudyReader().read(Files.writeString(folder.resolve("p.txt"), line));
        assertThat(study.inputs())
                .extracting(input -> input.name() + " " + input.distribution())
                .containsExactly(name + " uniform:min=5:max=10");
        assertThat(study.notes()).isEmpty();
    }

    @Test
    void warnsOfASalibNameThatABlankMayHaveSplit() throws IOException {
        Study study = new TomlStudyReader().read(Files.writeString(folder.resolve("p.txt"), "Bay 3 5 10"));
        assertThat(study.notes())
                .singleElement()
                .matches(note -> note.warning() && note.text().contains("If its name is \"Bay 3\""));
    }

    @Test
    void readsAWorkbookWithATitleAMarginFormulasAndErrors() throws IOException {
        String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String text = "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                + "sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook" + main
                                + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Type='worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                        "<worksheet" + main + "><sheetData><row r='1'>" + text.formatted("A1", "Results")
                                + "</row><row r='3'>" + text.formatted("B3", "Run") + text.formatted("C3", "y")
                                + "</row><row r='4'><c r='B4'><v>1</v></c><c r='C4'><f>1/3</f><v>0.33333333333333331</v></c></row><row r='5'><c r='B5'><v>2</v></c><c r='C5' t='e'><f>1/0</f><v>#DIV/0!</v></c></row><row r='6'><c r='B6'><v>3</v></c></row></sheetData></worksheet>");
        Path file = folder.resolve("r.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        DataTable table = new Tables().read(file);
        assertThat(table.columns()).containsExactly("Run", "y");
        assertThat(table.numbers(1)).containsExactly(1.0 / 3, Double.NaN, Double.NaN);
        assertThat(table.place(2)).endsWith("r.xlsx:6");
    }
}
