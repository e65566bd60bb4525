package dev.tinct.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tinct.cli.options.InputOptions;
import dev.tinct.io.InputException;
import dev.tinct.io.internal.output.Escapes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** A small CSV file with a header row and one record a line, as {@code bench} reads and writes them. */
public final class CsvTable {
    private CsvTable() {}

    /** A row, whose cells are found by the name of their column, in any case. */
    public record Row(Path file, int line, List<String> header, List<String> cells) {
        /** Returns a cell, which is empty if there is no such column. */
        public String text(String column) {
            int index = header.indexOf(column.toLowerCase(Locale.ROOT));
            return index >= 0 && index < cells.size() ? Escapes.unguarded(cells.get(index)) : "";
        }

        long number(String column) throws InputException {
            try {
                return Long.parseLong(text(column));
            } catch (NumberFormatException e) {
                throw notANumber(column);
            }
        }

        /** Returns a cell as a number, or {@code fallback} if it is empty. */
        long number(String column, long fallback) throws InputException {
            return text(column).isEmpty() ? fallback : number(column);
        }

        BigDecimal decimal(String column) throws InputException {
            try {
                return new BigDecimal(text(column));
            } catch (NumberFormatException e) {
                throw notANumber(column);
            }
        }

        private InputException notANumber(String column) {
            String problem = "the column " + column + " holds '" + text(column) + "'";
            return new InputException(file.toString(), line, problem, "write a number there");
        }
    }

    /** Reads the rows of a table that must have these columns. */
    public static List<Row> read(Path file, List<String> required) throws IOException {
        InputOptions.requireReadable(file);
        List<String> lines = new String(Files.readAllBytes(file), UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .toList();
        List<String> header = split(lines.isEmpty() ? "" : lines.get(0).toLowerCase(Locale.ROOT));
        for (String column : required) {
            if (!header.contains(column.toLowerCase(Locale.ROOT))) {
                String remedy = "the first row must name " + String.join(",", required);
                throw new InputException(file.toString(), 1, "there is no column " + column, remedy);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            if (!lines.get(i).isBlank()) {
                rows.add(new Row(file, i + 1, header, split(lines.get(i))));
            }
        }
        return rows;
    }

    /** Returns the line of a row, with its line end. */
    static String line(List<?> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            line.add(Escapes.csv(cell.toString().replaceAll("\\R", " ")));
        }
        return line.toString();
    }

    private static List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                quoted = !quoted;
                if (quoted && i > 0 && line.charAt(i - 1) == '"') {
                    cell.append(c);
                }
            } else if (c == ',' && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString().strip());
        return cells;
    }
}
