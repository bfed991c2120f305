"""Further operations."""

from pytest_metrounc.reference._dominant import k_dominant
from pytest_metrounc.reference._kragten import kragten
from pytest_metrounc.reference._multivariate import propagate_multivariate
from pytest_metrounc.reference._second_order import propagate_second_order
from pytest_metrounc.reference._type_a import pooled_sd

__all__ = ["k_dominant", "kragten", "pooled_sd", "propagate_multivariate", "propagate_second_order"]
