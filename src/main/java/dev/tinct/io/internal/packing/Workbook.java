package dev.tinct.io.internal.packing;

import dev.tinct.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an .xlsx workbook, spelled out with a line for each row and tabs between its cells. From there on it is
 * read as any other table is. A cell gives its stored value, whatever the format in which it is shown.
 */
final class Workbook extends InputStream {
    /** A cell that means the same without quotes. Those that mark a missing value must have none. */
    private static final Pattern PLAIN = Pattern.compile("(?!\\d[\\d.-]*+ )[\\p{L}\\d_. -]*+|#?N/A|n/a");

    /** The digits that a spreadsheet shows. Its binary fractions have more. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int MOST_ROWS = 1 << 20;

    /** The rows that show whether a sheet has several columns. */
    private static final int GLANCE = 1000;

    private final String file;
    private final Iterator<Row> rows;

    /** In a single column, each cell is a line of a text that was pasted there. */
    private final boolean pasted;

    private InputStream line = InputStream.nullInputStream();
    private int number;

    private Workbook(Sheet sheet, String file) throws IOException {
        this.file = file;
        pasted = sheet.openStream()
                .limit(GLANCE)
                .allMatch(row -> row.stream().skip(1).noneMatch(Workbook::isFilled));
        rows = sheet.openStream().iterator();
    }

    /** Opens the sheet of this name, or if that is "" the only visible one that holds data. */
    static Unpacked open(InputStream packed, UnpackingLimit limit, String file, String wanted) throws IOException {
        byte[] bytes = packed.readAllBytes();
        checkSize(bytes, limit);
        List<Sheet> all = new ReadableWorkbook(new ByteArrayInputStream(bytes))
                .getSheets()
                .toList();
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet sheet : all) {
            if (wanted.isEmpty() ? holdsData(sheet) : sheet.getName().equalsIgnoreCase(wanted)) {
                sheets.add(sheet);
            }
        }
        if (sheets.size() == 1) {
            return new Unpacked(
                    limit.guard("workbook", new Workbook(sheets.get(0), file)),
                    "",
                    sheets.get(0).getName());
        }
        String problem = !wanted.isEmpty()
                ? "the workbook has no sheet " + OnlyMember.shown(wanted)
                : sheets.isEmpty() ? "no visible sheet holds data" : "several sheets hold data";
        String names = (sheets.isEmpty() ? all : sheets)
                .stream().map(sheet -> OnlyMember.shown(sheet.getName())).collect(Collectors.joining(", "));
        throw new InputException(
                file, 0, problem, "choose one of " + names + " with --sheet NAME, or write the path as FILE.xlsx#NAME");
    }

    /** The library unpacks without a limit, so each part is first unpacked here, as the library will find it. */
    private static void checkSize(byte[] bytes, UnpackingLimit limit) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long total = 0;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                total += limit.guard("workbook", zip.getInputStream(part)).transferTo(OutputStream.nullOutputStream());
                limit.check(total);
            }
        }
    }

    private static boolean holdsData(Sheet sheet) throws IOException {
        return sheet.getVisibility() == SheetVisibility.VISIBLE
                && sheet.openStream().anyMatch(row -> row.stream().anyMatch(Workbook::isFilled));
    }

    private static boolean isFilled(@Nullable Cell cell) {
        return cell != null && !cell.getText().isBlank();
    }

    @Override
    public int read() throws IOException {
        while (line.available() == 0 && rows.hasNext()) {
            Row row = rows.next();
            // Empty rows are not stored. They become blank lines, so that messages give the sheet's row numbers.
            int gap = Math.max(Math.min(row.getRowNum(), MOST_ROWS) - number - 1, 0);
            number += gap + 1;
            StringJoiner text = new StringJoiner("\t", "\n".repeat(gap), "\n");
            for (Cell cell : row) {
                text.add(cell == null ? "" : text(cell));
            }
            line = new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
        }
        return line.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int first = read(); // The inherited method would swallow a failure after the first byte.
        buffer[offset] = (byte) first;
        return first < 0 ? -1 : 1 + Math.max(line.read(buffer, offset + 1, length - 1), 0);
    }

    private String text(Cell cell) throws InputException {
        if (cell.getValue() instanceof BigDecimal value) {
            BigDecimal shown = (value.scale() == 0 ? value : value.round(SHOWN)).stripTrailingZeros();
            return Math.abs(shown.scale()) < 2 * SHOWN.getPrecision() ? shown.toPlainString() : shown.toString();
        }
        if (cell.getFormula() != null
                && cell.getValue() == null
                && !cell.getFormula().contains("\"\"")) {
            throw new InputException(
                    file,
                    number,
                    "the formula in " + cell.getAddress() + " has no stored value",
                    "open the workbook in a spreadsheet, and save it");
        }
        String text = cell.getText().strip();
        return pasted || PLAIN.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
