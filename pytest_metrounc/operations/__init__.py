"""The types that describe a calculation. The calculations themselves are in `topics`."""

from collections.abc import Mapping

from pytest_metrounc.operations.contract import Input, Inputs, Kind, Operation, Output, Values

__all__ = ["Input", "Inputs", "Kind", "Operation", "Operations", "Output", "Values"]

Operations = Mapping[str, Operation]
