package dev.tinct.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks, written here part by part. A sheet is given as rows of cells between bars. */
class WorkbookTest {
    private static final ReadOptions COLUMNS = ReadOptions.defaults().withColumnGraph();
    private static final String ENROLLMENTS =
            "Spring term /  / #|student|exam / 1|Ann|Art, modern / 2|Ann|101 / 3|Bob|101.0 / 4|Bob|#7";

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            from|to / a b|c;d / c;d|(e)        @ (e)-c;d a b-c;d
            |a|b|c / a||1| / b|1||1 / c||1|    @ a-b b-c
            region|neighbors / a|b, c / b|a / c|a @ a-b a-c
            p edge 3 1 / e 1 2                 @ 1-2 3
            """)
    void aSheetIsReadAsAnyTableIs(String rows, String graph) throws IOException {
        assertThat(Reading.of(workbook(rows, ""), ReadOptions.defaults()).shape())
                .isEqualTo(graph);
    }

    @Test
    void ofSeveralSheetsOneMustBeChosen(@TempDir Path folder) throws IOException {
        byte[] book = workbook(ENROLLMENTS, "exam|seats / 101|80 / #7|5 / Art, modern|12");
        assertThatThrownBy(() -> Reading.of(book, COLUMNS)).hasMessageContaining("'S1', 'S2' with --sheet");
        assertThatThrownBy(() -> Reading.of(book, COLUMNS.withSheet("S3"))).hasMessageContaining("no sheet 'S3'");
        Reading first = Reading.of(book, COLUMNS.withSheet("s1"));
        assertThat(first.shape()).isEqualTo("#7-101 101-Art, modern");
        Files.write(folder.resolve("book.xlsx"), book);
        assertThat(first.input()
                        .withWeightsFrom(folder.resolve("book.xlsx#S2"), ReadOptions.defaults())
                        .weights())
                .containsExactly(12, 80, 5);
    }

    @Test
    void aFormulaWithoutAValueIsRefusedAtItsRow() {
        assertThatThrownBy(() -> Reading.of(workbook("from|to /  / a|=A1", ""), ReadOptions.defaults()))
                .hasMessageContaining("in:3: the formula in B3");
    }

    @Test
    void theLimitOnUnpackingHolds() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i < 130; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> Reading.of(bytes.toByteArray(), COLUMNS))
                .hasMessageContaining("unpacks to more than the limit");
    }

    private static byte[] workbook(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>(Map.of("[Content_Types].xml", "<Types/>"));
        String list = "";
        String links = "";
        for (int i = 1; i <= sheets.length; i++) {
            list += "<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i);
            links += "<Relationship Id='r%d' Target='s%<d.xml'/>".formatted(i);
            String rows = Arrays.stream(sheets[i - 1].split(" / ", -1))
                    .map(row -> Arrays.stream(row.split("\\|", -1))
                            .map(WorkbookTest::cell)
                            .collect(Collectors.joining()))
                    .reduce(
                            "",
                            (all, cells) -> all + "<row r='" + all.split("<row ", -1).length + "'>" + cells + "</row>");
            parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
                        + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String cell(String text) {
        return text.startsWith("=")
                ? "<c><f>" + text.substring(1) + "</f><v/></c>"
                : text.matches("[\\d.]*")
                        ? "<c><v>" + text + "</v></c>"
                        : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
