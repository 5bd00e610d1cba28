"""The package's warnings."""

import inspect
import warnings


class KcdeWarning(UserWarning):
    """Something about the data or the fit that a user should know."""


class ExtrapolationWarning(KcdeWarning):
    """Some rows are unlike the training rows, so their answers are guesses."""


def warn(message: str, category: type[KcdeWarning] = KcdeWarning) -> None:
    """Warns from the line that called into this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
