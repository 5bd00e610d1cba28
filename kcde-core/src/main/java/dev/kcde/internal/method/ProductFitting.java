package dev.kcde.internal.method;

import dev.kcde.Criterion;
import dev.kcde.InvalidInputException;
import dev.kcde.Kernel;
import dev.kcde.internal.data.JointObservations;
import dev.kcde.internal.data.Rows;
import dev.kcde.internal.fit.Fitted;
import dev.kcde.internal.fit.Fitting;
import dev.kcde.internal.fit.JointFitted;
import dev.kcde.internal.fit.Needs;
import dev.kcde.internal.fit.Notes;
import dev.kcde.internal.fit.Options;
import dev.kcde.internal.fit.Training;
import dev.kcde.internal.fixed.ProductKernel;
import dev.kcde.internal.fixed.ProductRows;
import java.util.List;
import java.util.stream.IntStream;

/** Fits a product kernel to several responses: one search, and then a chain whose links share its bandwidths. */
public final class ProductFitting {
    private ProductFitting() {}

    /** The trainer's given bandwidths, if any, are those of the last link. */
    public static JointFitted fit(JointObservations table, Needs needs, Options options, FixedTrainer trainer) {
        if (trainer.kernel() != Kernel.GAUSSIAN
                || trainer.criterion() != Criterion.LIKELIHOOD
                || options.bounds().mirrors().length > 0) {
            throw new InvalidInputException(
                    "with several responses, the fixed method takes only the Gaussian kernel, the likelihood criterion and no bounds");
        }
        Training whole = Fitting.prepare(table.last(), needs, options, new Notes());
        new JointObservations(whole.observations(), table.responses()).requireFullRank();
        ProductRows product = new ProductRows(whole.rows(), table.responses());
        FixedTrainer.Choice choice = trainer.choose(whole, table.responses());
        List<Fitted> links = IntStream.range(0, table.responses())
                .mapToObj(k -> Fitting.fit(table.link(k), needs, options, (training, notes) -> {
                    trainer.describe(training, notes);
                    return KernelFit.at(
                            Rows.gather(choice.bandwidths(), product.linkPlaces(k)),
                            Kernel.GAUSSIAN,
                            choice.objective(),
                            training,
                            notes);
                }))
                .toList();
        return new JointFitted(
                links, new ProductKernel(table.columns(), whole.encoding(), product, choice.bandwidths()));
    }
}
