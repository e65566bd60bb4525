package dev.tinct.cli.bench;

import dev.tinct.cli.console.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table as Markdown or as LaTeX. Its first column holds names, and the others figures. */
record PaperTable(String caption, List<String> header, List<List<String>> rows) {
    /** A table with more rows may not fit on a page, so it is a longtable, which breaks but does not float. */
    private static final int MOST_FLOATING_ROWS = 35;

    /** The columns are padded, so that it also reads well in a terminal. */
    String markdown() {
        int[] widths = IntStream.range(0, header.size())
                .map(i -> Stream.concat(Stream.of(header), rows.stream())
                        .mapToInt(row -> markdown(row.get(i)).length())
                        .reduce(3, Math::max))
                .toArray();
        String rule = IntStream.range(0, widths.length)
                .mapToObj(i -> "-".repeat(widths[i] + 1) + (i == 0 ? "-" : ":"))
                .collect(Collectors.joining("|", "|", "|\n"));
        return markdown(caption) + "\n\n" + markdown(header, widths) + rule
                + rows.stream().map(row -> markdown(row, widths)).collect(Collectors.joining());
    }

    private static String markdown(List<String> row, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> Words.format("%" + (i == 0 ? -widths[i] : widths[i]) + "s", markdown(row.get(i))))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** Escapes text for Markdown. */
    static String markdown(String text) {
        return text.replaceAll("[\\\\|*<`]", "\\\\$0");
    }

    /** It needs the packages booktabs and longtable. */
    String latex() {
        String columns = "{l" + "r".repeat(header.size() - 1) + "}\n";
        String title = "\\caption{" + latex(caption) + "}";
        String head = "\\toprule\n" + latex(header) + "\\midrule\n";
        String body = rows.stream().map(PaperTable::latex).collect(Collectors.joining()) + "\\bottomrule\n";
        return rows.size() > MOST_FLOATING_ROWS
                ? "\\begin{longtable}" + columns + title + "\\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n"
                        + body + "\\end{longtable}\n"
                : "\\begin{table}[htbp]\n\\centering\\small\\setlength{\\tabcolsep}{4pt}\n" + title
                        + "\n\\smallskip\n\\begin{tabular}" + columns + head + body + "\\end{tabular}\n\\end{table}\n";
    }

    /** The braces keep a row that begins with a bracket or a star from being read as an option of the line before. */
    private static String latex(List<String> row) {
        return row.stream().map(PaperTable::latex).collect(Collectors.joining(" & ", "{}", " \\\\\n"));
    }

    /** Escapes text for LaTeX. */
    static String latex(String text) {
        return text.codePoints()
                .mapToObj(letter -> switch (letter) {
                    case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(letter);
                    case '\\' -> "\\textbackslash{}";
                    case '~' -> "\\textasciitilde{}";
                    case '^' -> "\\textasciicircum{}";
                    case '<', '>', '|' -> "$" + Character.toString(letter) + "$";
                    case '±' -> "$\\pm$";
                    default -> Character.toString(letter);
                })
                .collect(Collectors.joining())
                .replace("--", "-{}-")
                .replace("–", "--");
    }
}
