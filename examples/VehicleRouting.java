package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import java.io.IOException;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.stream.*;

/**
 * Vehicle routing with time windows. Row i is customer i + 1, and a column is a route, which carries the order of its
 * stops. Branching and cuts count arcs, so the pricer follows them by changing the costs of arcs.
 */
public final class VehicleRouting {
    private VehicleRouting() {}

    /** Stop 0 is the depot. Times are in tenths. */
    public record Stop(int x, int y, int demand, int ready, int due, int service) {}

    /** The stops of a route, from the depot and back to it. */
    public record Route(List<Integer> stops) {}

    /** How often a route goes from one of some stops to one of some others. */
    record Arcs(StopSet tails, StopSet heads) implements Quantity {
        @Override
        public int of(Column column) {
            List<Integer> path = column.value(Route.class).orElseThrow().stops();
            int count = 0;
            for (int i = 1; i < path.size(); i++) {
                count += tails.has(path.get(i - 1)) && heads.has(path.get(i)) ? 1 : 0;
            }
            return count;
        }
    }

    /** Serves every customer, of at most 127, over the least total distance. */
    public static Result solve(Stop[] stops, int vehicles, int capacity, Budget budget) {
        return BranchAndPrice.builder().build().solve(problem(stops, vehicles, capacity), budget);
    }

    public static SetProblem problem(Stop[] stops, int vehicles, int capacity) {
        Network network = new Network(stops, capacity);
        return SetProblem.partitioning(stops.length - 1, Costs.INTEGER, () -> new RoutePricer(network))
                .withSetCount(0, vehicles)
                .withBranching(lp -> usedArcs(flows(lp, stops.length)))
                .withCuts(lp -> twoPathCuts(network, flows(lp, stops.length)));
    }

    /** Returns how much the LP uses each arc. */
    private static double[][] flows(Map<Column, Double> lp, int stopCount) {
        double[][] flows = new double[stopCount][stopCount];
        lp.forEach((column, value) -> {
            List<Integer> path = column.value(Route.class).orElseThrow().stops();
            for (int i = 1; i < path.size(); i++) flows[path.get(i - 1)][path.get(i)] += value;
        });
        return flows;
    }

    private static List<Arcs> usedArcs(double[][] flows) {
        List<Arcs> used = new ArrayList<>();
        for (int i = 0; i < flows.length; i++) {
            for (int j = 0; j < flows.length; j++) {
                if (flows[i][j] > 0) used.add(new Arcs(StopSet.NONE.with(i), StopSet.NONE.with(j)));
            }
        }
        return used;
    }

    /**
     * Grows a set from each customer. One that no single route can serve is entered twice or more (Kohl et al., 1999).
     */
    private static List<Constraint> twoPathCuts(Network network, double[][] flows) {
        List<Constraint> cuts = new ArrayList<>();
        for (int seed = 1; seed < flows.length && network.hasNoShortcuts(); seed++) {
            StopSet inside = StopSet.NONE;
            double[] ties = new double[flows.length]; // the flow between each stop and the set
            double entering = 0;
            for (int next = seed, size = 0; next > 0 && size < 15; next = closest(ties, inside), size++) {
                inside = inside.with(next);
                entering += 1 - ties[next];
                for (int j = 1; j < flows.length; j++) ties[j] += flows[next][j] + flows[j][next];
                if (entering < 1.95 && network.needsTwoRoutes(inside, entering > 1.001)) {
                    cuts.add(Constraint.atLeast(new Arcs(inside.complement(), inside), 2));
                    break;
                }
            }
        }
        return cuts;
    }

    private static int closest(double[] ties, StopSet inside) {
        int closest = 0;
        for (int j = 1; j < ties.length; j++) {
            if (!inside.has(j) && ties[j] > ties[closest]) closest = j;
        }
        return closest;
    }

    /** A set of up to 128 stops. */
    record StopSet(long low, long high) {
        static final StopSet NONE = new StopSet(0, 0);
        static final StopSet ALL = NONE.complement();

        boolean has(int stop) {
            return ((stop < 64 ? low : high) >>> stop & 1) != 0;
        }

        StopSet with(int stop) {
            return stop < 64 ? new StopSet(low | 1L << stop, high) : new StopSet(low, high | 1L << stop);
        }

        StopSet and(StopSet other) {
            return new StopSet(low & other.low, high & other.high);
        }

        StopSet complement() {
            return new StopSet(~low, ~high);
        }

        boolean isWithin(StopSet other) {
            return ((low & ~other.low) | (high & ~other.high)) == 0;
        }

        int[] members(int stopCount) {
            return IntStream.range(0, stopCount).filter(this::has).toArray();
        }
    }

    /** A path from the depot. On a path that is built backward, the time is the latest one, negated. */
    static final class Label {
        final Label parent;
        final int stop;
        final int time;
        final int load;
        final long cost;
        final StopSet remembered; // It may not visit these again.
        boolean dominated;

        Label(Label parent, int stop, int time, int load, long cost, StopSet remembered) {
            this.parent = parent;
            this.stop = stop;
            this.time = time;
            this.load = load;
            this.cost = cost;
            this.remembered = remembered;
        }

        /** A quick search ignores what the better path has carried and visited. */
        boolean dominates(Label other, boolean quick) {
            return cost <= other.cost
                    && time <= other.time
                    && (quick || (load <= other.load && remembered.isWithin(other.remembered)));
        }

        List<Integer> path() {
            List<Integer> path = parent == null ? new ArrayList<>() : parent.path();
            path.add(stop);
            return path;
        }
    }

    /** The stops, and which paths through them a vehicle can take. */
    static final class Network {
        final Stop[] stops;
        final int capacity;
        final int[][] distance;

        Network(Stop[] stops, int capacity) {
            if (stops.length > 128) throw new IllegalArgumentException("a label has room for 127 customers");
            this.stops = stops;
            this.capacity = capacity;
            distance = new int[stops.length][stops.length];
            for (int i = 0; i < stops.length; i++) {
                Stop from = stops[i];
                Arrays.setAll(distance[i], j ->
                        (int) (10 * Math.hypot(from.x - stops[j].x, from.y - stops[j].y) + 1e-9));
            }
        }

        Label start(boolean backward) {
            return new Label(null, 0, backward ? -stops[0].due : stops[0].ready, 0, 0, StopSet.NONE);
        }

        /**
         * Returns the path with one more stop, where it remembers only some of the others, or null if it cannot go
         * there.
         */
        Label extend(Label from, int stop, long arcCost, StopSet memory, boolean backward) {
            Stop to = stops[stop];
            int arrival = from.time + distance[from.stop][stop] + stops[backward ? stop : from.stop].service;
            int time = Math.max(backward ? -to.due : to.ready, arrival);
            int load = from.load + to.demand;
            if (time > (backward ? -to.ready : to.due)
                    || load > capacity
                    || stop == from.stop
                    || from.remembered.has(stop)) return null;
            return new Label(
                    from,
                    stop,
                    time,
                    load,
                    from.cost + arcCost,
                    from.remembered.and(memory).with(stop));
        }

        Label drive(Label from, int stop) {
            return extend(from, stop, distance[from.stop][stop], StopSet.ALL, false);
        }

        /** Distances are rounded down, so a detour could be quicker than the direct way if it took no service. */
        boolean hasNoShortcuts() {
            return Arrays.stream(stops, 1, stops.length).allMatch(stop -> stop.service > 0);
        }

        boolean needsTwoRoutes(StopSet customers, boolean triesOrders) {
            int[] members = customers.members(stops.length);
            return Arrays.stream(members).map(j -> stops[j].demand).sum() > capacity
                    || (triesOrders
                            && !mayServe(
                                    start(false), members, Budget.unlimited().withWorkLimit(5_000)));
        }

        /** Tells whether a path can go on through all these customers and home, or the steps run out first. */
        private boolean mayServe(Label path, int[] customers, Budget steps) {
            List<Label> onward = new ArrayList<>();
            for (int customer : customers) {
                if (!path.remembered.has(customer)) onward.add(drive(path, customer));
            }
            if (onward.contains(null) || (path.stop > 0 && drive(path, 0) == null)) return false;
            onward.sort(Comparator.comparingInt(label -> label.time));
            return onward.isEmpty()
                    || !steps.spend(1)
                    || onward.stream().anyMatch(next -> mayServe(next, customers, steps));
        }
    }

    /**
     * Finds the cheapest routes by labeling: it extends paths stop by stop, and drops each that another dominates. A
     * path remembers only the stops near its end (the ng-routes of Baldacci et al., 2011), so it may have cycles, but
     * far more paths are dominated.
     */
    static final class RoutePricer implements Pricer {
        private static final long WORK_PER_LABEL = 2_000;
        private static final Comparator<Label> CHEAPEST = (a, b) -> Long.compare(a.cost, b.cost);

        private final Network network;
        private final int stopCount;
        private final long[][] arcCosts;
        private final StopSet[] memory;

        RoutePricer(Network network) {
            this.network = network;
            stopCount = network.stops.length;
            arcCosts = new long[stopCount][stopCount];
            memory = new StopSet[stopCount];
            for (int i = 0; i < stopCount; i++) {
                int[] to = network.distance[i];
                List<Integer> nearest = IntStream.range(1, stopCount)
                        .boxed()
                        .sorted((a, b) -> to[a] - to[b])
                        .limit(8)
                        .toList();
                memory[i] = StopSet.NONE;
                for (int near : nearest) memory[i] = memory[i].with(near);
            }
        }

        @Override
        public List<Column> guess(PricingProblem problem) {
            return columns(bestRoutes(problem, true), problem);
        }

        /** While all the best paths have cycles, it adds their stops to the memories, and tries again. */
        @Override
        public Pricing price(PricingProblem problem) {
            while (true) {
                List<Label> best = bestRoutes(problem, false);
                List<Column> columns = columns(best, problem);
                if (problem.budget().isExhausted()) return new Pricing(columns, Long.MAX_VALUE);
                if (best.isEmpty()) return new Pricing(columns, problem.threshold());
                if (!columns.isEmpty() || !rememberCycles(best)) return new Pricing(columns, -best.get(0).cost);
            }
        }

        private boolean rememberCycles(List<Label> routes) {
            boolean learned = false;
            for (Label route : routes.subList(0, Math.min(20, routes.size()))) {
                List<Integer> path = route.path();
                for (int i = 1; i < path.size() - 1; i++) {
                    for (int within : path.subList(i + 1, path.lastIndexOf(path.get(i)) + 1)) {
                        memory[within] = memory[within].with(path.get(i));
                        learned = true;
                    }
                }
            }
            return learned;
        }

        /** Searches depth first, and cuts off each path that no way back to the depot makes cheap enough. */
        @Override
        public Optional<List<Column>> list(PricingProblem problem, int limit) {
            List<List<Label>> waysBack = labels(problem, true, false);
            waysBack.forEach(labels -> labels.sort(CHEAPEST));
            List<Label> routes = new ArrayList<>();
            Deque<Label> open = new ArrayDeque<>(List.of(network.start(false)));
            for (long left = 20L * limit; !open.isEmpty(); left--) {
                if (routes.size() > limit || left == 0 || !problem.budget().spend(WORK_PER_LABEL))
                    return Optional.empty();
                Label from = open.pop();
                for (int stop = 0; stop < stopCount; stop++) {
                    Label next = network.extend(from, stop, arcCosts[from.stop][stop], StopSet.ALL, false);
                    if (next == null) continue;
                    if (stop == 0 && -next.cost > problem.threshold()) routes.add(next);
                    if (stop > 0 && completes(next, waysBack.get(stop), -problem.threshold())) open.push(next);
                }
            }
            return Optional.of(columns(routes, problem));
        }

        private boolean completes(Label head, List<Label> tails, long limit) {
            StopSet unvisited = head.parent.remembered.complement();
            for (Label tail : tails) {
                if (head.cost + tail.cost >= limit) break;
                boolean fits = head.time <= -tail.time && head.load + tail.parent.load <= network.capacity;
                if (fits && tail.remembered.isWithin(unvisited)) return true;
            }
            return false;
        }

        /**
         * An arc costs its scaled length, less the weight of the customer that it reaches and of the quantities that
         * count it.
         */
        private void setArcCosts(PricingProblem problem) {
            long[] weights = problem.weights();
            long[] prizes = new long[stopCount];
            for (int g = 0; g < weights.length; g++) prizes[problem.groups().rows(g)[0] + 1] = weights[g];
            for (int i = 0; i < stopCount; i++) {
                for (int j = 0; j < stopCount; j++) arcCosts[i][j] = problem.scaled(network.distance[i][j]) - prizes[j];
            }
            problem.quantityWeights().forEach((quantity, weight) -> {
                int[] heads = ((Arcs) quantity).heads.members(stopCount);
                for (int i : ((Arcs) quantity).tails.members(stopCount)) {
                    for (int j : heads) arcCosts[i][j] -= weight;
                }
            });
        }

        /** Returns by stop the paths to it that no other dominates. The earliest path is extended first. */
        private List<List<Label>> labels(PricingProblem problem, boolean backward, boolean quick) {
            setArcCosts(problem);
            List<List<Label>> kept = Stream.<List<Label>>generate(ArrayList::new)
                    .limit(stopCount)
                    .toList();
            Queue<Label> open = new PriorityQueue<>((a, b) -> a.time - b.time);
            open.add(network.start(backward));
            while (!open.isEmpty() && problem.budget().spend(WORK_PER_LABEL)) {
                Label from = open.remove();
                for (int stop = 1; stop < stopCount && !from.dominated; stop++) {
                    long arcCost = backward ? arcCosts[stop][from.stop] : arcCosts[from.stop][stop];
                    Label next = network.extend(from, stop, arcCost, quick ? StopSet.ALL : memory[stop], backward);
                    if (next != null && keep(next, kept.get(stop), quick)) open.add(next);
                }
            }
            return kept;
        }

        private static boolean keep(Label label, List<Label> rivals, boolean quick) {
            for (int i = 0; i < rivals.size(); i++) {
                if (rivals.get(i).dominates(label, quick)) {
                    Collections.swap(rivals, i, i / 2); // It may well dominate the next one too.
                    return false;
                }
            }
            rivals.removeIf(rival -> rival.dominated = label.dominates(rival, quick));
            return rivals.add(label);
        }

        private List<Label> bestRoutes(PricingProblem problem, boolean quick) {
            List<Label> routes = new ArrayList<>();
            for (List<Label> labels : labels(problem, false, quick)) {
                for (Label label : labels) {
                    Label route = network.extend(label, 0, arcCosts[label.stop][0], StopSet.ALL, false);
                    if (route != null && -route.cost > problem.threshold()) routes.add(route);
                }
            }
            routes.sort(CHEAPEST);
            return routes.subList(0, Math.min(200, routes.size()));
        }

        /** Leaves out the paths that have cycles, or that break a decision. */
        private List<Column> columns(List<Label> routes, PricingProblem problem) {
            List<Column> columns = new ArrayList<>();
            for (Label route : routes) {
                List<Integer> path = route.path();
                int[] rows = new int[path.size() - 2];
                StopSet visited = StopSet.NONE;
                int length = network.distance[path.get(rows.length)][0];
                boolean hasCycle = false;
                for (int i = 0; i < rows.length; i++) {
                    rows[i] = path.get(i + 1) - 1;
                    length += network.distance[path.get(i)][path.get(i + 1)];
                    hasCycle |= visited.has(rows[i]);
                    visited = visited.with(rows[i]);
                }
                if (!hasCycle) columns.add(Column.of(length, rows).withValue(new Route(path)));
            }
            columns.removeIf(column -> !problem.groups().allows(column));
            return columns;
        }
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

        Network network = new Network(stops, fleet[1]);
        Set<Integer> served = new HashSet<>();
        for (Column column : result.solution()) {
            List<Integer> path = column.value(Route.class).orElseThrow().stops();
            Label at = network.start(false);
            for (int stop : path.subList(1, path.size())) {
                at = network.drive(at, stop);
                check(at != null && (served.add(stop) || stop == 0));
            }
            check(at.cost == column.cost());
            System.out.println("route " + path + ", length " + at.cost);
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
