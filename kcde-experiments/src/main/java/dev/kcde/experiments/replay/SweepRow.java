package dev.kcde.experiments.replay;

/** A row of sensitivity.csv. The ratios are to the paper's setting, on the same draws. */
record SweepRow(String dataset, int n, int m, int b, double z, double error, double errorRatio, double timeRatio) {}
