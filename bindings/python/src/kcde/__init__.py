"""Conditional density estimation: the whole distribution of y at any x."""

from importlib.metadata import version

from kcde._bands import Bands
from kcde._estimator import ConditionalDensity, Response
from kcde._jvm import vector_status
from kcde._runtime import JavaNotFoundError
from kcde._summary import FitSummary, JointSummary
from kcde._warnings import ExtrapolationWarning, KcdeWarning

__all__ = [
    "Bands",
    "ConditionalDensity",
    "ExtrapolationWarning",
    "FitSummary",
    "JavaNotFoundError",
    "JointSummary",
    "KcdeWarning",
    "Response",
    "vector_status",
]
__version__ = version("kcde")
