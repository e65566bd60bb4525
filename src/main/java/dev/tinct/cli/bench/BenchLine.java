package dev.tinct.cli.bench;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The command that repeats one run, as each row of the results records it. It is what tells whether two runs had the
 * same options, also in the folders of earlier versions.
 */
record BenchLine(String text) {
    private static final Pattern SEED = Pattern.compile(" --seed (-?\\d{1,19})");

    long seed() {
        Matcher seed = SEED.matcher(text);
        return seed.find() ? Long.parseLong(seed.group(1)) : 1;
    }

    /** Returns the command for these seeds. */
    BenchLine withSeeds(List<Long> seeds) {
        String option = seeds.size() == 1 ? " --seed " : " --seeds ";
        String list = seeds.stream().map(String::valueOf).collect(Collectors.joining(","));
        return new BenchLine(SEED.matcher(text).replaceFirst(option + list));
    }

    /** Returns each use of an option with its value, such as "--threads 2", or else "no --threads". */
    String describe(String option) {
        String uses = Pattern.compile(" (" + option + "( [^- ][^ ]*)?)(?= |$)")
                .matcher(text)
                .results()
                .map(use -> use.group(1))
                .collect(Collectors.joining(" "));
        return uses.isEmpty() ? "no " + option : uses;
    }

    /** Returns the time limit in seconds, or 0 if there is none. */
    double timeLimit() {
        Matcher limit =
                Pattern.compile(" --time-limit (\\d+(\\.\\d+)?(E\\d+)?)").matcher(text);
        return limit.find() ? Double.parseDouble(limit.group(1)) : 0;
    }

    @Override
    public String toString() {
        return text;
    }
}
