package dev.tinct.cli;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.Result;
import dev.tinct.engine.SuiteProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Turns each switch off in turn on the cases that a plan names for it, and prints how the counted work changes. A line
 * of the plan is a switch and its cases, with bars between them. A case is a problem in TINCT_SUITE, or a command line
 * whose file is in a folder that a variable names: {@code DIMACS/anna.col} is in TINCT_DIMACS. A case that ends in
 * {@code @SECONDS} is stopped after so long, and its bounds are printed instead.
 */
public final class Ablation {
    private static final double DEFAULT_SECONDS = 60;

    /** A run without its switch is stopped after so many times the default's seconds, and one second more. */
    private static final double PATIENCE = 3;

    private final int seeds;
    private final Map<String, Run> defaults = new HashMap<>();

    /** What a run found; the answer is empty if it was stopped. */
    private record Run(String answer, String bounds, double work, double seconds) {}

    private Ablation(int seeds) {
        this.seeds = seeds;
    }

    /** Takes the plan, and then perhaps the number of seeds and a pattern for the switches. */
    public static void main(String[] arguments) throws IOException {
        Ablation ablation = new Ablation(arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3);
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            String[] parts = line.split(" *\\| *", -1);
            for (int i = 1; i < parts.length && parts[0].matches(arguments.length > 2 ? arguments[2] : ".*"); i++) {
                System.out.println(parts[0] + " | " + parts[i] + " | " + ablation.compare(parts[0], parts[i]));
            }
        }
    }

    private String compare(String name, String subject) throws IOException {
        String[] parts = subject.split(" *@", -1);
        return parts.length == 1
                ? compareWork(name, subject)
                : compareBounds(name, parts[0], Double.parseDouble(parts[1]));
    }

    private String compareBounds(String name, String subject, double limit) throws IOException {
        List<String> pairs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            pairs.add(run(subject, name, true, seed, limit).bounds() + " with, "
                    + run(subject, name, false, seed, limit).bounds() + " without");
        }
        return String.join(" | ", pairs);
    }

    private String compareWork(String name, String subject) throws IOException {
        double work = 1;
        double seconds = 1;
        boolean stopped = false;
        for (int seed = 1; seed <= seeds; seed++) {
            String key = subject + " " + seed;
            Run on = defaults.containsKey(key) ? defaults.get(key) : run(subject, name, true, seed, DEFAULT_SECONDS);
            defaults.put(key, on);
            if (on.answer().isEmpty()) {
                return "the defaults do not finish";
            }
            Run off = run(subject, name, false, seed, 1 + PATIENCE * on.seconds());
            if (!off.answer().isEmpty() && !off.answer().equals(on.answer())) {
                throw new AssertionError(name + " changes the answer of " + key + " from " + on + " to " + off);
            }
            work *= Math.pow((1 + off.work()) / (1 + on.work()), 1.0 / seeds);
            seconds *= Math.pow(off.seconds() / on.seconds(), 1.0 / seeds);
            stopped |= off.answer().isEmpty();
        }
        String over = stopped ? "over " : "";
        return String.format(Locale.ROOT, "work %s%.2f | seconds %s%.2f", over, work, over, seconds);
    }

    private static Run run(String subject, String name, boolean on, int seed, double limit) throws IOException {
        return subject.contains(" ")
                ? command(subject, name + "=" + on, seed, limit)
                : problem(subject, Parameters.defaults().with(name, on), seed, limit);
    }

    private static Run command(String line, String setting, int seed, double limit) {
        List<Object> words = new ArrayList<>(List.of(line.split(" ")));
        String[] file = words.get(1).toString().split("/", 2);
        words.set(1, Path.of(System.getenv("TINCT_" + file[0]), file[1]));
        words.addAll(List.of("--json", "--quiet", "--stats", "--seed", seed, "--set", setting));
        words.addAll(List.of("--time-limit", String.format(Locale.ROOT, "%.2f", limit)));
        words.addAll(words.contains("--threads") ? List.of() : List.of("--threads", 1));
        long start = System.nanoTime();
        Map<String, Object> json = Cli.run(words.toArray()).json();
        Object status = json.get("status");
        Object value = json.containsKey("colors") ? "" : json.getOrDefault("weight", json.get("lowerBound"));
        Number work = (Number) ((Map<?, ?>) json.get("statistics")).get("work");
        boolean ended = Stream.of("optimal", "colorable", "not-colorable").anyMatch(status::equals);
        String bounds = json.getOrDefault("weight", json.get("lowerBound")) + " to " + json.get("upperBound");
        return new Run(ended ? status + " " + value : "", bounds, work.doubleValue(), secondsSince(start));
    }

    private static Run problem(String name, Parameters parameters, int seed, double limit) throws IOException {
        SuiteProblems.Instance instance = SuiteProblems.read(name);
        long start = System.nanoTime();
        Result result = BranchAndPrice.builder()
                .parameters(parameters)
                .seed(seed)
                .timeLimit(Duration.ofMillis((long) (1e3 * limit)))
                .build()
                .solve(instance.problem(), Budget.unlimited(), instance.hints());
        double work = (double) result.statistics().search().work();
        return new Run(
                result.isOptimal() ? "optimal " + result.cost() : "",
                result.lowerBound() + " to " + result.cost(),
                work,
                secondsSince(start));
    }

    private static double secondsSince(long start) {
        return (double) (System.nanoTime() - start) / 1e9;
    }
}
