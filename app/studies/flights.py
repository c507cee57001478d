"""The swarms that are being watched, and the moment that is shown."""

from collections.abc import Callable, Iterator

from PySide6.QtCore import QObject, Signal

from app.case_view import CaseView
from app.task import Task
from data import Case
from solvers.flight import Flight, Landscape, record_flight, survey
from solvers.studies.entrants import read_entrant

BUDGET = 4000


class Flights(CaseView):
    activity_changed = Signal()
    failed = Signal(object)  # Exception

    def __init__(self, case: Case, parent: QObject) -> None:
        super().__init__(case, parent)
        self.landscape: Landscape | None = None
        self.flights: list[Flight] = []
        self.evaluations = 0
        self._task: Task | None = None

    @property
    def is_busy(self) -> bool:
        return self._task is not None

    def record(self, algorithms: list[str], function: str, shifted: bool, seed: int) -> None:
        def work(should_stop: Callable[[], bool]) -> Iterator[tuple[Landscape, list[Flight]]]:
            # The cascade presets, since their lengths are shares of the box and so suit any.
            entrants = [read_entrant(name, "cascade") for name in algorithms]
            flights = [
                record_flight(entrant, function, shifted, BUDGET, seed)
                for entrant in entrants
                if not should_stop()
            ]
            yield survey(function, shifted), flights

        if self._task is None:
            self._task = task = Task(work, self)
            task.reported.connect(self._on_recorded)
            task.failed.connect(self.failed)
            task.finished.connect(self.shut_down)
            self.activity_changed.emit()
            task.start()

    def show_moment(self, evaluations: int) -> None:
        self.evaluations = evaluations
        self.plan_changed.emit()

    def shut_down(self) -> None:
        if (task := self._task) is not None:
            task.shut_down()
            self._task = None
            self.activity_changed.emit()

    def _on_recorded(self, recorded: tuple[Landscape, list[Flight]]) -> None:
        (self.landscape, self.flights), self.evaluations = recorded, 0
        self.case_changed.emit()
