package dev.tinct.io.internal.format.lists;

import dev.tinct.io.internal.text.ListCells;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line {@code name: a, b, c}: a name, and what is listed behind its colon. */
record LabeledLine(String name, String rest) {
    private static final Pattern FORM =
            Pattern.compile("[\\s\\h]*+(?:\"([^\"]*+)\"|'([^']*+)'|(\\([^()]*+\\)|[^:,;|{\\t\"]++))[\\s\\h]*+:(.*)");
    private static final Pattern ARROW =
            Pattern.compile("^([^:\",;|]*?[^\\s<-])[\\s\\h]*+(?:<?-++>|=++>|→|(?<=\\s)--)");
    private static final Pattern PLAIN = Pattern.compile("[\\s\\h]*+[\\p{L}\\d_.-]++[\\s\\h]*+:([\\s\\h].*)?");

    /** Returns the line with a colon in place of an arrow behind its first name. */
    static String withColon(String line) {
        return ARROW.matcher(line).replaceFirst("$1: ");
    }

    /** Returns null for a line of another form. */
    static @Nullable LabeledLine of(String line) {
        Matcher form = FORM.matcher(line);
        if (!form.matches()) {
            return null;
        }
        String name = form.group(form.group(1) != null ? 1 : form.group(2) != null ? 2 : 3);
        return new LabeledLine(
                tidy(name), tidy(form.group(4).replaceFirst("\\s# .*", "")).replaceFirst("[;,]$", ""));
    }

    /** Tells whether a line starts with one plain word, a colon and a space, as no edge does. */
    static boolean isPlain(String line) {
        return PLAIN.matcher(line).matches();
    }

    /** Returns what parts the names in such lines. White space does so only if no name before a colon has any. */
    static char separator(List<LabeledLine> lines) {
        for (char separator : ",;|\t".toCharArray()) {
            if (lines.stream()
                    .anyMatch(line -> ListCells.split(line.rest, separator).size() > 1)) {
                return separator;
            }
        }
        Set<String> names = lines.stream().map(LabeledLine::name).collect(Collectors.toSet());
        return lines.stream().anyMatch(line -> line.rest.contains(" ") && names.contains(line.rest)) ? ',' : ' ';
    }

    /** Numbers are parted by white space, whatever parts the names of other lines. */
    List<String> listed(char separator) {
        return ListCells.split(rest, rest.contains(",") ? ',' : rest.matches("[\\d\\s]++") ? ' ' : separator);
    }

    private static String tidy(String text) {
        return text.replaceAll("[\\h&&[^\\t]]", " ").strip();
    }
}
