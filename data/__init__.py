"""What is known and stored: cases, plans and their files."""

from data.case import Case, Curve, Observed, Scenario, Station
from data.case_file import load_case, save_case
from data.conflict import Conflict
from data.explanation import Explanation
from data.horizon import Horizon
from data.plan import Plan, Violation
from data.plan_file import export, schedule_frame
from data.problems import InputError
from data.run import Run
from data.studies.comparison import Comparison
from data.studies.study_file import export_study
from data.studies.years import Years

__all__ = [
    "Case",
    "Comparison",
    "Conflict",
    "Curve",
    "Explanation",
    "Horizon",
    "InputError",
    "Observed",
    "Plan",
    "Run",
    "Scenario",
    "Station",
    "Violation",
    "Years",
    "export",
    "export_study",
    "load_case",
    "save_case",
    "schedule_frame",
]
