package dev.kcde.experiments.replay;

/** A row of table1.csv, table2.csv or criteria.csv: one method's held-out metrics. docs/replay.md defines them. */
record TableRow(
        String dataset,
        int n,
        String method,
        double ise,
        double iseSe,
        double mse,
        double mseSe,
        double mseOverVariance,
        double coverage,
        double coverageSe,
        double relativeHalfWidth,
        double relativeHalfWidthSe,
        double halfWidth,
        double halfWidthSe,
        double logLikelihood,
        double logLikelihoodSe,
        double zeroDensityShare,
        double noNeighbourShare,
        double h1,
        double h2,
        boolean widened,
        int heldOutRows) {}
