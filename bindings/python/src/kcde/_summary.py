"""What a fit found."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class FitSummary:
    """What a fit of one response found.

    Attributes
    ----------
    rows : The rows that were used.
    y_type : How y was taken: "continuous", "discrete" or "categorical".
    log_likelihood, log_likelihood_se : The mean log density of left-out training rows, and its standard error.
    bandwidth_y, bandwidth_x : In the data's units, the second by column name. Where they vary with x, typical values.
    importance : By column name, the log-likelihood that a row loses when that column is shuffled.
    findings : What the fit found in the table, and did about it.
    warnings : What the fit warned of.
    """

    rows: int
    y_type: str
    log_likelihood: float
    log_likelihood_se: float
    bandwidth_y: float
    bandwidth_x: dict[str, float]
    importance: dict[str, float]
    findings: tuple[str, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class JointSummary:
    """What a fit of several responses found.

    Attributes
    ----------
    rows, log_likelihood, log_likelihood_se, warnings : As in FitSummary, for the joint density.
    chain : By response, the summary of its fit given x and the responses before it.
    """

    rows: int
    log_likelihood: float
    log_likelihood_se: float
    warnings: tuple[str, ...]
    chain: dict[str, FitSummary]


def of_single(model: Any) -> FitSummary:
    summary = model.summary()
    return FitSummary(
        rows=int(summary.rows()),
        y_type=str(model.yType().name()).lower(),
        log_likelihood=float(summary.leaveOneOut().value()),
        log_likelihood_se=float(summary.leaveOneOut().standardError()),
        bandwidth_y=float(summary.bandwidthY()),
        bandwidth_x={str(name): float(value) for name, value in summary.bandwidthX().items()},
        importance={str(name): float(value) for name, value in summary.importance().items()},
        findings=tuple(map(str, summary.findings())),
        warnings=_messages(summary.warnings()),
    )


def of_joint(model: Any) -> JointSummary:
    return JointSummary(
        rows=int(model.chain()[0].summary().rows()),
        log_likelihood=float(model.leaveOneOut().value()),
        log_likelihood_se=float(model.leaveOneOut().standardError()),
        warnings=_messages(model.warnings()),
        chain={str(link.yName()): of_single(link) for link in model.chain()},
    )


def _messages(warnings: Any) -> tuple[str, ...]:
    return tuple(str(each.message()).replace("--group or --time", "fit's groups or time") for each in warnings)
