package dev.tinct.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Prices a known set of columns as a user's pricer would: it composes them of the node's groups, within their limits
 * and separations, and adds up weights itself. It returns few columns, and the threshold as its bound when it can.
 */
record GroupPricer(List<Column> columns, int longestList) implements Pricer {
    /** Never lists. */
    GroupPricer(List<Column> columns) {
        this(columns, -1);
    }

    @Override
    public Pricing price(PricingProblem problem) {
        Map<Column, Long> gains = gains(problem);
        return gains.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(best -> new Pricing(List.of(best.getKey()), best.getValue()))
                .orElse(new Pricing(List.of(), problem.threshold()));
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        return Optional.of(List.copyOf(gains(problem).keySet())).filter(all -> all.size() <= longestList);
    }

    private Map<Column, Long> gains(PricingProblem problem) {
        Map<Column, Long> gains = new LinkedHashMap<>();
        long[] weights = problem.weights();
        for (Column column : columns) {
            List<Integer> chosen = new ArrayList<>();
            int[] left = IntStream.range(0, 10).map(column::count).toArray();
            if (compose(problem.groups(), 0, left, chosen)) {
                long gain = chosen.stream().mapToLong(group -> weights[group]).sum() - problem.scaled(column.cost());
                for (Map.Entry<Quantity, Long> term : problem.quantityWeights().entrySet()) {
                    gain += term.getValue() * term.getKey().of(column);
                }
                if (gain > problem.threshold()) {
                    gains.put(column, gain);
                }
            }
        }
        return gains;
    }

    private static boolean compose(Groups groups, int from, int[] left, List<Integer> chosen) {
        for (int group = from; group < groups.count(); group++) {
            int[] rest = left.clone();
            boolean fits = Collections.frequency(chosen, group) < groups.limit(group);
            for (int row : groups.rows(group)) {
                fits &= --rest[row] >= 0;
            }
            if (fits && Arrays.stream(groups.separatedFrom(group)).noneMatch(chosen::contains)) {
                chosen.add(group);
                if (compose(groups, group, rest, chosen)) {
                    return true;
                }
                chosen.remove(chosen.size() - 1);
            }
        }
        return Arrays.stream(left).allMatch(count -> count == 0);
    }
}
