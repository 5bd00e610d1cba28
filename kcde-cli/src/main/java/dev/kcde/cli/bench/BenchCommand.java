package dev.kcde.cli.bench;

import picocli.CommandLine.Command;

/** {@code kcde bench}. */
@Command(
        name = "bench",
        description = "Run a benchmark, and write its results, report and chart.",
        synopsisSubcommandLabel = "BENCHMARK",
        footerHeading = "%nExamples:%n",
        footer = {"  kcde bench scale --max-rows 100000", "  kcde bench peers --out results/peers"},
        subcommands = {
            BenchQualityCommand.class,
            BenchPublishedCommand.class,
            BenchPeersCommand.class,
            BenchReleaseCommand.class,
            BenchScaleCommand.class,
            BenchMicroCommand.class
        })
public final class BenchCommand {}
