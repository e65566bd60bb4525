package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import java.io.IOException;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.stream.*;

/**
 * Vehicle routing with time windows: row i is customer i + 1, a column is a route and carries its order, and pricing is
 * a shortest path by labeling. Branching and cuts count arcs, so the pricer follows them by changing arc costs.
 */
public final class VehicleRouting implements Pricer {
    /** Stop 0 is the depot. Times are in tenths. */
    public record Stop(int x, int y, int demand, int ready, int due, int service) {}

    /** The stops of a route, from the depot and back to it. */
    public record Route(List<Integer> stops) {}

    /** How often a route goes from one of some stops to one of some others. */
    record Arcs(BitSet tails, BitSet heads) implements Quantity {
        @Override
        public int of(Column column) {
            List<Integer> path = column.value(Route.class).orElseThrow().stops();
            int count = 0;
            for (int i = 1; i < path.size(); i++) count += tails.get(path.get(i - 1)) && heads.get(path.get(i)) ? 1 : 0;
            return count;
        }
    }

    /** A path from the depot. The two words have the stops that it remembers, and so may not visit. */
    private record Label(int stop, int time, int load, long cost, long low, long high, Label parent) {
        /** A quick search ignores what the better path has carried and visited. */
        boolean beats(Label other, boolean quick) {
            boolean freer = quick || (load <= other.load && ((low & ~other.low) | (high & ~other.high)) == 0);
            return cost <= other.cost && time <= other.time && freer;
        }

        /** A record's equals would compare whole paths. */
        @SuppressWarnings("ReferenceEquality")
        boolean isAmong(List<Label> labels) {
            for (Label label : labels) {
                if (label == this) return true;
            }
            return false;
        }

        List<Integer> path() {
            List<Integer> path = parent == null ? new ArrayList<>() : parent.path();
            path.add(stop);
            return path;
        }
    }

    private final Stop[] stops;
    private final int capacity;
    private final Label depot;
    private final int[][] distance;
    private final long[][] arcCosts;
    private final long[][] memory; // by stop: the others that a path still remembers there (Baldacci et al., 2011)

    private VehicleRouting(Stop[] stops, int capacity) {
        this.stops = stops;
        this.capacity = capacity;
        depot = new Label(0, stops[0].ready, 0, 0, 0, 0, null);
        distance = new int[stops.length][stops.length];
        arcCosts = new long[stops.length][stops.length];
        memory = new long[stops.length][2];
        for (int i = 0; i < stops.length; i++) {
            Stop from = stops[i];
            int[] to = distance[i];
            Arrays.setAll(to, j -> (int) (10 * Math.hypot(from.x - stops[j].x, from.y - stops[j].y) + 1e-9));
            Stream<Integer> nearest = IntStream.range(1, to.length).boxed().sorted((a, b) -> to[a] - to[b]);
            for (int near : nearest.limit(8).toList()) memory[i][near / 64] |= 1L << near;
        }
    }

    /** Serves every customer, of at most 127, over the least total distance. */
    public static Result solve(Stop[] stops, int vehicles, int capacity, Budget budget) {
        return BranchAndPrice.builder().build().solve(problem(stops, vehicles, capacity), budget);
    }

    public static SetProblem problem(Stop[] stops, int vehicles, int capacity) {
        if (stops.length > 128) throw new IllegalArgumentException("a label has room for 127 customers");
        VehicleRouting map = new VehicleRouting(stops, capacity);
        var problem =
                SetProblem.partitioning(stops.length - 1, Costs.INTEGER, () -> new VehicleRouting(stops, capacity));
        problem = problem.withSetCount(0, vehicles)
                .withBranching(VehicleRouting::usedArcs)
                .withCuts(map::cuts);
        return problem;
    }

    @Override
    public List<Column> guess(PricingProblem problem) {
        return columns(bestRoutes(problem, true), problem);
    }

    /** Paths may run in circles that they forget. Those that do teach the memory, until a good path is a route. */
    @Override
    public Pricing price(PricingProblem problem) {
        List<Label> best = bestRoutes(problem, false);
        List<Column> columns = columns(best, problem);
        if (problem.budget().isExhausted()) return new Pricing(columns, Long.MAX_VALUE);
        boolean learned = false;
        for (Label route : best.subList(0, columns.isEmpty() ? Math.min(20, best.size()) : 0)) {
            List<Integer> path = route.path();
            for (int i = 1; i < path.size() - 1; i++) {
                for (int j = i + 1, stop = path.get(i); j <= path.lastIndexOf(stop); j++, learned = true) {
                    memory[path.get(j)][stop / 64] |= 1L << stop;
                }
            }
        }
        return learned
                ? price(problem)
                : new Pricing(columns, best.isEmpty() ? problem.threshold() : -best.get(0).cost);
    }

    /** Searches depth first, and cuts off each path that no path back to the depot makes cheap enough. */
    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        List<List<Label>> back = label(problem, true, false);
        back.forEach(labels -> labels.sort(Comparator.comparingLong(Label::cost)));
        List<Label> routes = new ArrayList<>();
        Deque<Label> open = new ArrayDeque<>(List.of(depot));
        for (long left = 20L * limit; !open.isEmpty(); left--) {
            if (routes.size() > limit || left == 0 || !problem.budget().spend(2_000)) return Optional.empty();
            Label from = open.pop();
            for (int stop = 0; stop < stops.length; stop++) {
                Label next = extend(from, stop, false, true);
                if (next != null && completes(next, back.get(stop), -problem.threshold())) {
                    if (stop == 0) routes.add(next);
                    else open.push(next);
                }
            }
        }
        return Optional.of(columns(routes, problem));
    }

    private boolean completes(Label head, List<Label> tails, long limit) {
        for (int i = 0; head.stop > 0 && i < tails.size() && head.cost + tails.get(i).cost < limit; i++) {
            Label tail = tails.get(i);
            boolean disjoint = ((head.parent.low & tail.low) | (head.parent.high & tail.high)) == 0;
            if (disjoint && head.time <= -tail.time && head.load + tail.parent.load <= capacity) return true;
        }
        return head.stop == 0 && head.cost < limit;
    }

    /** Returns the paths to each stop that no other beats. */
    private List<List<Label>> label(PricingProblem problem, boolean backward, boolean quick) {
        long[] weights = problem.weights();
        long[] prizes = new long[stops.length];
        for (int g = 0; g < weights.length; g++) prizes[problem.groups().rows(g)[0] + 1] = weights[g];
        for (int i = 0; i < stops.length; i++) {
            for (int j = 0; j < stops.length; j++) arcCosts[i][j] = problem.scaled(distance[i][j]) - prizes[j];
        }
        problem.quantityWeights().forEach((quantity, weight) -> {
            Arcs arcs = (Arcs) quantity;
            arcs.heads.stream().forEach(j -> arcs.tails.stream().forEach(i -> arcCosts[i][j] -= weight));
        });
        var kept =
                Stream.<List<Label>>generate(ArrayList::new).limit(stops.length).toList();
        Queue<Label> open = new PriorityQueue<>((a, b) -> a.time - b.time);
        kept.get(0).add(backward ? new Label(0, -stops[0].due, 0, 0, 0, 0, null) : depot);
        open.addAll(kept.get(0));
        for (Label from = open.poll(); from != null && problem.budget().spend(2_000); from = open.poll()) {
            for (int stop = from.isAmong(kept.get(from.stop)) ? 1 : stops.length; stop < stops.length; stop++) {
                Label next = extend(from, stop, backward, quick);
                if (next != null && keep(next, kept.get(stop), quick)) open.add(next);
            }
        }
        return kept;
    }

    private static boolean keep(Label label, List<Label> rivals, boolean quick) {
        for (int i = 0; i < rivals.size(); i++) {
            if (rivals.get(i).beats(label, quick)) {
                Collections.swap(rivals, i, i / 2); // It may well beat the next one too.
                return false;
            }
        }
        rivals.removeIf(rival -> label.beats(rival, quick));
        return rivals.add(label);
    }

    /** Returns the path with one more stop, or null if it cannot go there. Backward, times are the latest, negated. */
    private Label extend(Label from, int stop, boolean backward, boolean remembersAll) {
        Stop to = stops[stop];
        int arrival = from.time + distance[from.stop][stop] + stops[backward ? stop : from.stop].service;
        int time = Math.max(backward ? -to.due : to.ready, arrival);
        int load = from.load + to.demand;
        boolean visited = stop == from.stop || (((stop < 64 ? from.low : from.high) >>> stop) & 1) != 0;
        if (time > (backward ? -to.ready : to.due) || visited || load > capacity) return null;
        long low = (from.low & (remembersAll ? -1 : memory[stop][0])) | (stop < 64 ? 1L << stop : 0);
        long high = (from.high & (remembersAll ? -1 : memory[stop][1])) | (stop < 64 ? 0 : 1L << stop);
        long cost = from.cost + (backward ? arcCosts[stop][from.stop] : arcCosts[from.stop][stop]);
        return new Label(stop, time, load, cost, low, high, from);
    }

    private List<Label> bestRoutes(PricingProblem problem, boolean quick) {
        return label(problem, false, quick).stream()
                .flatMap(labels -> labels.stream().map(label -> extend(label, 0, false, true)))
                .filter(route -> route != null && -route.cost > problem.threshold())
                .sorted(Comparator.comparingLong(Label::cost))
                .limit(200)
                .toList();
    }

    private List<Column> columns(List<Label> routes, PricingProblem problem) {
        List<Column> columns = new ArrayList<>();
        for (List<Integer> path : routes.stream().map(Label::path).toList()) {
            int[] rows = path.stream()
                    .skip(1)
                    .mapToInt(stop -> stop - 1)
                    .filter(row -> row >= 0)
                    .distinct()
                    .toArray();
            if (rows.length == path.size() - 2)
                columns.add(Column.of(length(path), rows).withValue(new Route(path)));
        }
        return columns.stream().filter(problem.groups()::allows).toList();
    }

    private int length(List<Integer> path) {
        return IntStream.range(1, path.size())
                .map(i -> distance[path.get(i - 1)][path.get(i)])
                .sum();
    }

    private static List<Arcs> usedArcs(Map<Column, Double> lp) {
        Set<Arcs> used = new LinkedHashSet<>();
        for (Column column : lp.keySet()) {
            List<Integer> path = column.value(Route.class).orElseThrow().stops();
            for (int i = 1; i < path.size(); i++) used.add(new Arcs(only(path.get(i - 1)), only(path.get(i))));
        }
        return List.copyOf(used);
    }

    private static BitSet only(int stop) {
        return BitSet.valueOf(stop < 64 ? new long[] {1L << stop} : new long[] {0, 1L << stop});
    }

    /** Grows a set from each customer. One that no route serves is entered twice or more (Kohl et al., 1999). */
    private List<Constraint> cuts(Map<Column, Double> lp) {
        double[][] flows = new double[stops.length][stops.length];
        usedArcs(lp).forEach(arc -> flows[arc.tails.length() - 1][arc.heads.length() - 1] = arc.total(lp));
        // Only then is no detour quicker than the direct way, whose distance was rounded down.
        boolean direct = Arrays.stream(stops).skip(1).allMatch(stop -> stop.service > 0);
        List<Constraint> cuts = new ArrayList<>();
        for (int seed = 1; seed < stops.length && direct; seed++) {
            BitSet inside = new BitSet();
            double[] ties = new double[stops.length];
            double entering = 0;
            for (int next = seed, load = 0; next > 0 && inside.cardinality() < 15; ) {
                inside.set(next);
                entering += 1 - ties[next];
                load += stops[next].demand;
                if (entering < 1.95
                        && (load > capacity || (entering > 1.001 && !mayServe(depot, inside, new int[] {5_000})))) {
                    BitSet outside = (BitSet) inside.clone();
                    outside.flip(0, stops.length);
                    cuts.add(Constraint.atLeast(new Arcs(outside, inside), 2));
                    break;
                }
                for (int j = 1; j < stops.length; j++) ties[j] += flows[next][j] + flows[j][next];
                next = 0;
                for (int j = 1; j < stops.length; j++) next = !inside.get(j) && ties[j] > ties[next] ? j : next;
            }
        }
        return cuts;
    }

    /** Tells whether a path can go on through all these customers and home, or the steps run out first. */
    private boolean mayServe(Label path, BitSet customers, int[] steps) {
        List<Integer> seen = path.path();
        List<Label> onward = new ArrayList<>();
        customers.stream().filter(j -> !seen.contains(j)).forEach(j -> onward.add(extend(path, j, false, true)));
        if (onward.contains(null) || (path.stop > 0 && extend(path, 0, false, true) == null)) return false;
        onward.sort(Comparator.comparingInt(Label::time));
        return onward.isEmpty() || --steps[0] < 0 || onward.stream().anyMatch(next -> mayServe(next, customers, steps));
    }

    /** Solves a file in Solomon's format, within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Budget budget = args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited();
        List<int[]> rows = Files.readAllLines(Path.of(args[0])).stream()
                .filter(line -> line.matches("\\s*\\d+\\s+[-\\d].*"))
                .map(line -> Stream.of(line.trim().split("\\s+"))
                        .mapToInt(VehicleRouting::whole)
                        .toArray())
                .toList();
        int[] fleet = rows.get(0);
        Stop[] stops = rows.stream()
                .skip(1)
                .map(row -> new Stop(row[1], row[2], row[3], 10 * row[4], 10 * row[5], 10 * row[6]))
                .toArray(Stop[]::new);
        Result result = solve(stops, fleet[0], fleet[1], budget);
        VehicleRouting map = new VehicleRouting(stops, fleet[1]);
        Set<Integer> served = new HashSet<>();
        for (Column column : result.solution()) {
            List<Integer> path = column.value(Route.class).orElseThrow().stops();
            Label at = map.depot;
            for (int stop : path.subList(1, path.size())) {
                at = map.extend(at, stop, false, true);
                check(at != null && (served.add(stop) || stop == 0) && map.length(path) == column.cost());
            }
            System.out.println("route " + path + ", length " + map.length(path));
        }
        check(served.isEmpty()
                || (served.size() == stops.length && result.solution().size() <= fleet[0]));
        System.out.println(result.statistics());
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
        System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
    }

    private static int whole(String word) {
        double number = Double.parseDouble(word);
        if (number != (int) number)
            throw new IllegalArgumentException("the example takes only whole numbers, not " + word);
        return (int) number;
    }

    private static void check(boolean holds) {
        if (!holds) throw new AssertionError("the solution does not fit the file");
    }
}
