package dev.kcde.cli.fit;

import dev.kcde.JointModel;
import dev.kcde.Method;
import dev.kcde.Model;
import dev.kcde.cli.format.Json;
import dev.kcde.cli.format.Summaries;
import dev.kcde.cli.format.Text;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code fit} and {@code info} say of a model of several responses. */
final class JointReport {
    private JointReport() {}

    /** The fields of one response. Those about y become lists or objects by name, and {@code responses} has each link's own. */
    static Json json(JointModel model) {
        Json types = new Json();
        Json means = new Json();
        Json bandwidths = new Json();
        Map<String, Double> importance = new LinkedHashMap<>();
        for (Model link : model.chain()) {
            types.put(link.yName(), Summaries.word(link.yType()));
            means.put(link.yName(), link.summary().meanY());
            bandwidths.put(link.yName(), link.summary().bandwidthY());
            // The chain's log densities add, and so do their losses.
            Summaries.names(model.columns())
                    .forEach(name ->
                            importance.merge(name, link.summary().importance().getOrDefault(name, 0.0), Double::sum));
        }
        Json json = ModelReport.json(model.chain().get(0))
                .put("y", model.responseNames())
                .put("y_type", types)
                .put("mean_y", means)
                .put("bandwidth_y", bandwidths)
                .put("importance", importance);
        Summaries.put(json, "loo_log_likelihood", model.leaveOneOut());
        return json.put(
                        "findings",
                        model.chain().stream()
                                .flatMap(link -> link.summary().findings().stream())
                                .distinct()
                                .toList())
                .put("warnings", Summaries.json(model.warnings()))
                .put("responses", model.chain().stream().map(ModelReport::json).toList());
    }

    static void print(JointModel model, PrintWriter out) {
        List<String> names = model.responseNames();
        for (int k = 0; k < names.size(); k++) {
            out.println();
            out.println(Text.oneLine(
                    names.get(k) + ", given x" + (k == 0 ? "" : " and " + String.join(", ", names.subList(0, k)))));
            ModelReport.printFit(model.chain().get(k), out);
        }
        out.println();
        out.println("Joint log-likelihood, the sum of these: " + Summaries.withError(model.leaveOneOut()) + " a row");
        if (model.chain().get(0).method() == Method.FIXED) {
            ModelReport.printBandwidthFlags(model.chain(), out);
        }
    }
}
