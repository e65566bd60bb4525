package dev.tinct.io.internal.text;

import java.util.Set;
import java.util.regex.Pattern;

/** What R, pandas, databases and spreadsheets write in a cell that has no value. */
public final class MissingValues {
    private static final Set<String> MARKS = Set.of(
            "NA", "<NA>", "N/A", "n/a", "#N/A", "#NV", "NaN", "nan", "NULL", "null", "<Null>", "<null>", "None", "\\N",
            "-", "–", "—", "(empty)", "(blank)");

    private static final Pattern NOTHING = Pattern.compile(
            "(?iu)\\(?(none|nil|null|empty|n\\.?/?a\\.?|no neighbou?rs?|keine|aucune?|ningun[oa]|nenhum|nessuno|geen|нет)\\)?");

    private MissingValues() {}

    /** Tells whether a cell says, in place of a list, that it is empty. */
    public static boolean saysEmpty(String cell) {
        return NOTHING.matcher(cell).matches();
    }

    public static boolean isMark(String cell) {
        return MARKS.contains(cell);
    }
}
