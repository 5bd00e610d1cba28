package dev.kcde.experiments.quality;

import dev.kcde.experiments.harness.Bench;
import dev.kcde.experiments.harness.Methods;
import dev.kcde.experiments.harness.Peer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the methods by name. */
final class Contenders {
    /** {@code auto}, told the table's groups or times. */
    static final String TOLD = "auto-flagged";

    static final List<String> NAMES = Stream.of(Methods.ALL, List.of(TOLD, TunedForest.NAME), QuantilePeer.NAMES)
            .flatMap(List::stream)
            .toList();

    static final Duration PEER_LIMIT = Duration.ofDays(1);

    private Contenders() {}

    /** Returns those that can run here, and notes why each of the others cannot. */
    static Map<String, Contender> present(Bench bench, List<String> names) {
        Map<String, Contender> present = new LinkedHashMap<>();
        for (String name : names) {
            if (name.equals(TunedForest.NAME)) {
                Peer peer = TunedForest.find(bench.scripts());
                if (isPresent(bench, name, peer)) {
                    present.put(name, new TunedForest(peer, bench.seed(), bench.threads()));
                }
            } else if (QuantilePeer.NAMES.contains(name)) {
                Peer peer = QuantilePeer.find(bench.scripts(), name);
                if (isPresent(bench, name, peer)) {
                    present.put(name, new QuantilePeer(name, peer, bench.seed()));
                }
            } else {
                present.put(name, new OwnMethod(name, bench.seed(), bench.threads()));
            }
        }
        return present;
    }

    private static boolean isPresent(Bench bench, String name, Peer peer) {
        if (!peer.isPresent()) {
            bench.notes().accept("skipped " + name + ": " + peer.absence());
        }
        return peer.isPresent();
    }
}
