"""What is computed: the simulation of a cascade, and the searches for its best plan."""

from solvers.cascade.diagnosis import check
from solvers.cascade.simulator import simulate
from solvers.catalogue import ALGORITHMS
from solvers.minimiser import Minimum, minimise
from solvers.scheduler import solve
from solvers.studies.comparing import compare
from solvers.studies.yearly import solve_years

__all__ = [
    "ALGORITHMS",
    "Minimum",
    "check",
    "compare",
    "minimise",
    "simulate",
    "solve",
    "solve_years",
]
