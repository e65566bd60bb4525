package dev.tinct.io.internal.text;

import java.io.IOException;
import java.util.regex.Pattern;

/** Finds what separates the cells of a table, by a vote of its first lines. */
final class Delimiters {
    /** In order of preference: a name may well hold a comma, but hardly a tab. */
    private static final String CANDIDATES = "\t;,|";

    /** One word that is two names and a link, such as {@code 1-2} or {@code a->b}. */
    private static final Pattern LINKED = Pattern.compile("[^\\s<>–—-]++" + Table.LINK.pattern() + "[^\\s<>–—-]++");

    /** A row that has no say, as it is one cell whatever the delimiter. */
    private static final Pattern ONE_WORD = Pattern.compile("[^\\s;,|\"]++");

    private final int[] votes = new int[CANDIDATES.length()];
    private final int[] firstCounts = new int[votes.length];
    private final boolean[] uneven = new boolean[votes.length];
    private int loneWords;
    private int linkedRows;
    private boolean hasOtherLinks;
    private int rows;
    private boolean quoted;

    private Delimiters() {}

    /** Returns the delimiter that most rows have, if half of them do; otherwise a link or white space. */
    static char choose(Sample sample, boolean tupleNames) throws IOException {
        Delimiters poll = new Delimiters();
        Lines lines = sample.lines();
        while (poll.rows < Sample.ROWS && lines.next()) {
            if ((lines.hasWord() || lines.text().contains("\"")) && (poll.quoted || !Table.isComment(lines.text()))) {
                poll.count((tupleNames || poll.quoted ? lines.text() : Table.plain(lines.text())).strip());
            }
        }
        return poll.winner();
    }

    private void count(String line) {
        int[] counts = new int[votes.length];
        for (int i = 0; i < line.length() && (quoted || !Cells.startsRemark(line, i)); i++) {
            if (!quoted && (i == 0 || !Character.isLetterOrDigit(line.charAt(i - 1)))) {
                i = Math.max(i, Cells.skipTuple(line, i) - 1);
            }
            quoted ^= line.charAt(i) == '"';
            int kind = CANDIDATES.indexOf(line.charAt(i));
            if (kind >= 0 && !quoted && separates(line, i)) {
                counts[kind]++;
            }
        }
        for (int kind = 0; kind < votes.length; kind++) {
            if (counts[kind] > 0 && votes[kind]++ == 0) {
                firstCounts[kind] = counts[kind];
            }
            uneven[kind] |= counts[kind] > 0 && counts[kind] != firstCounts[kind];
        }
        if (LINKED.matcher(line).matches()) {
            linkedRows++;
        } else {
            hasOtherLinks |= Table.LINK.matcher(line).find();
        }
        rows += quoted || line.isEmpty() ? 0 : 1;
        loneWords += !quoted && ONE_WORD.matcher(line).matches() ? 1 : 0;
    }

    /** A tab after a space or another delimiter only aligns, and a lone semicolon after words closes a statement. */
    private static boolean separates(String line, int at) {
        return switch (line.charAt(at)) {
            case '\t' -> " ,;".indexOf(line.charAt(at - 1)) < 0;
            case ';' -> at < line.length() - 1 || line.indexOf(' ') < 0;
            default -> true;
        };
    }

    /**
     * Returns the candidate with the most votes. In a tie, the one that stands equally often in each row parts the
     * columns, and the other is taken to part a list within a cell.
     */
    private char winner() {
        int best = 0;
        for (int kind = 1; kind < votes.length; kind++) {
            boolean evener =
                    votes[kind] == votes[best] && best > 0 && uneven[best] && firstCounts[kind] == 1 && !uneven[kind];
            best = votes[kind] > votes[best] || evener ? kind : best;
        }
        if (votes[best] > 0 && 2 * votes[best] >= rows - loneWords) {
            return CANDIDATES.charAt(best);
        }
        return 2 * linkedRows > rows && !hasOtherLinks ? Table.LINKS : Table.SPACES;
    }
}
