package dev.tinct.io.internal.text;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the labels of a table's columns say. Case, spaces and underscores do not matter. */
public final class ColumnLabels {
    private static final String SUFFIXES = "([ _.]?(id|node|name|vertex|label)){0,3}";
    private static final Pattern SOURCE = Pattern.compile("(source|src|from|start|origin|tail|first)" + SUFFIXES);
    private static final Pattern TARGET =
            Pattern.compile("(target|tgt|dst|dest|destination|to|end|head|second)" + SUFFIXES);
    private static final Pattern ROW_NUMBER = Pattern.compile(
            "|#|x|x\\.\\d|\\.\\.\\.1|unnamed: 0(\\.\\d)?|(level|field)_\\d|ogc_fid|(object|[fgo])id_?|idx|nr|no\\.?|num(ber)?"
                    + "|((edge|link|row|pair)[ _.]?)?(id|index|no|nr|number|names?)|edge|link|row|pair");
    private static final Pattern WEIGHT =
            Pattern.compile("(edge[ _.]?)?(weights?|values?|w|wt|freq|frequency|count|cost|length|dist|distance)");
    private static final Pattern NEIGHBOR =
            Pattern.compile("neighbou?r|nbr|nb|nn|nid|adjacent|adj|border|conflict|clash|nachbarn?|voisin|vecino");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    /** The words by which two labels for the two ends of an edge differ; the first may also go without one. */
    private static final Pattern ENDS = Pattern.compile("0 1|1 2|a b|x y|i j|u v|left right|home away|ego alter"
            + "|in near|input target|von nach|parent child|row col(umn)?|(source|src|from|origin|orig|start|first|focal|) "
            + "(target|tgt|dst|dest|destination|to|end|second|other|partner|(" + NEIGHBOR + ")s?)");

    private static final Set<String> NOUNS = Set.of(
            "id",
            "name",
            "code",
            "label",
            "node",
            "vertex",
            "var",
            "item",
            "exam",
            "course",
            "student",
            "person",
            "region",
            "county",
            "country",
            "state",
            "city",
            "district",
            "area",
            "zone",
            "team",
            "gene",
            "protein");

    private static final Set<String> PEOPLE = Set.of(
            "student", "pupil", "person", "people", "candidate", "participant", "attendee", "member", "employee");

    private static final Set<String> MEASURES =
            Set.of("score", "goals", "pts", "lat", "latitude", "lon", "lng", "longitude", "year");

    /** A longer cell is prose. */
    private static final int LONGEST = 64;

    private ColumnLabels() {}

    public static boolean isSource(String label) {
        return SOURCE.matcher(lower(label)).matches();
    }

    public static boolean isTarget(String label) {
        return TARGET.matcher(lower(label)).matches();
    }

    /** Tells whether a column of distinct values with this label only numbers the rows. */
    public static boolean isRowNumber(String label) {
        return ROW_NUMBER.matcher(lower(label)).matches();
    }

    public static boolean isWeight(String label) {
        return WEIGHT.matcher(lower(label)).matches();
    }

    /** Tells whether numbers under this label measure something, even if they come in pairs as "score1, score2" do. */
    public static boolean isMeasure(String label) {
        return isWeight(label) || words(label).stream().anyMatch(MEASURES::contains);
    }

    public static boolean isPerson(String label) {
        return words(label).stream().anyMatch(word -> PEOPLE.contains(singular(word)));
    }

    /** Tells whether a label speaks of a neighbor, or of several. */
    public static boolean isNeighbor(String label) {
        return words(label).stream()
                .anyMatch(word -> NEIGHBOR.matcher(singular(word)).matches());
    }

    /** Tells whether a label has a word that is common in headers, such as "id", "region" or "neighbor". */
    public static boolean isUsual(String label) {
        return isNeighbor(label) || words(label).stream().anyMatch(word -> NOUNS.contains(singular(word)));
    }

    /** Tells whether two labels name the two ends of something: "u, v", "exam1, exam2", "Region, Neighbor". */
    public static boolean areEnds(String first, String second) {
        List<String> onlyFirst = new ArrayList<>(words(first));
        List<String> onlySecond = new ArrayList<>(words(second));
        words(second).forEach(onlyFirst::remove);
        words(first).forEach(onlySecond::remove);
        if (onlyFirst.size() > 1 || onlySecond.size() != 1) {
            return false;
        }
        String word = String.join("", onlyFirst);
        return ENDS.matcher(word + " " + onlySecond.get(0)).matches()
                || (NOUNS.contains(word)
                        && ENDS.matcher(" " + onlySecond.get(0)).matches());
    }

    /** Returns a label without its counter: "exam" for "Exam 3". It is empty if there is no counter. */
    public static String family(String label) {
        List<String> words = words(label);
        boolean counted = words.size() > 1 && words.get(words.size() - 1).matches("\\d{1,3}|[a-z]");
        return counted ? String.join(" ", words.subList(0, words.size() - 1)) : "";
    }

    /** Returns the position of the column that the user gave by label or by number from 1, or -1 if there is none. */
    public static int find(String wanted, List<String> labels, int width) {
        long number = Numbers.whole(wanted);
        if (number >= 1 && number <= width) {
            return (int) number - 1;
        }
        int exact = labels.indexOf(wanted);
        return exact >= 0
                ? exact
                : labels.stream().map(ColumnLabels::lower).toList().indexOf(lower(wanted));
    }

    /** Returns the positions of the two columns that the user gave. */
    public static int[] chosen(Source source, List<String> labels, int width) throws InputException {
        List<String> wanted = source.options().columns();
        source.use(Setting.FIRST_COLUMN);
        int[] columns = new int[2];
        for (int i = 0; i < 2; i++) {
            // pandas labels its columns from 0, and nobody else counts from there.
            columns[i] = find(wanted.get(i), labels, wanted.contains("0") ? 0 : width);
            if (columns[i] < 0) {
                String known = labels.isEmpty() ? "" : ", or a label of " + Lines.quoted(String.join(",", labels));
                throw source.error(
                        "the table has no column " + Lines.quoted(wanted.get(i)),
                        "give a number from 1 to " + width + known);
            }
        }
        if (columns[0] == columns[1]) {
            throw source.error("both choices mean column " + (columns[0] + 1), "give two different columns");
        }
        return columns;
    }

    private static List<String> words(String label) {
        return label.length() > LONGEST
                ? List.of()
                : BETWEEN_WORDS
                        .splitAsStream(label)
                        .filter(word -> !word.isEmpty())
                        .map(ColumnLabels::lower)
                        .toList();
    }

    private static String singular(String word) {
        return word.replaceFirst("(?<=..)(ing|(?<=sh)es|s)$", "");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
