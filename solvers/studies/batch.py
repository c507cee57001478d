"""Making many runs through an executor, with reports on the way."""

import logging
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future
from queue import Empty, SimpleQueue
from typing import Any, NamedTuple

from data.studies.study import Failure, Study
from solvers.studies.executors import open_executor

_POLL_S, _REPORT_S = 0.05, 0.5
_MAX_WAITING = 2000
_logger = logging.getLogger("luciola")
# Time left goes by the latest runs, since the first ones include compiling.
_FEWEST_TO_GO_BY, _RECENT_RUNS = 4, 40


class Job(NamedTuple):
    name: str
    seed: int
    make: Callable[[], Any]  # must survive pickling
    counts: bool = True  # as one of the study's runs


def _submitted(executor: Executor, job: Job) -> Future[Any]:
    try:
        return executor.submit(job.make)
    except Exception as error:  # such as a cluster that has gone away
        refused: Future[Any] = Future()
        refused.set_exception(error)
        return refused


class Batch:
    """`results` are by the job's position, so their order does not depend on who made them."""

    def __init__(self, jobs: Sequence[Job], seed: int, evaluations: int) -> None:
        self._jobs, self.seed, self.evaluations = jobs, seed, evaluations
        self.results: dict[int, Any] = {}
        self._failures: dict[int, Failure] = {}
        self._started_at = time.monotonic()
        self._finished_at: deque[float] = deque(maxlen=_RECENT_RUNS)

    def progress(self) -> Study:
        times = self._finished_at
        return Study(
            seed=self.seed,
            evaluations=self.evaluations,
            planned=sum(job.counts for job in self._jobs),
            finished=sum(self._jobs[position].counts for position in self.results),
            failures=tuple(self._failures[position] for position in sorted(self._failures)),
            is_complete=not self._left,
            seconds=time.monotonic() - self._started_at,
            seconds_left=self._left * (times[-1] - times[0]) / (len(times) - 1)
            if len(times) >= _FEWEST_TO_GO_BY
            else None,
        )

    def finish(self, jobs: int | None = None, cluster: str | None = None) -> None:
        with open_executor(jobs, cluster) as executor:
            deque(self.work(executor), maxlen=0)

    @property
    def _left(self) -> int:
        return len(self._jobs) - len(self.results) - len(self._failures)

    def work(self, executor: Executor, should_stop: Callable[[], bool] = bool) -> Iterator[None]:
        """Yields when there is news, but so seldom that reporting it costs little."""
        done: SimpleQueue[Future[Any]] = SimpleQueue()
        positions: dict[Future[Any], int] = {}
        sent, has_news, report_at = 0, False, 0.0
        while self._left and not should_stop():
            while sent < len(self._jobs) and len(positions) < _MAX_WAITING:
                future = _submitted(executor, self._jobs[sent])
                positions[future], sent = sent, sent + 1
                future.add_done_callback(done.put)
            try:
                future = done.get(timeout=_POLL_S)
            except Empty:
                pass
            else:
                self._note(positions.pop(future), future)
                has_news = True
            if has_news and (now := time.monotonic()) >= report_at:
                yield
                spent_s = time.monotonic() - now
                has_news, report_at = False, now + spent_s + max(_REPORT_S, min(20 * spent_s, 2))
        while not done.empty():
            self._note(positions.pop(future := done.get()), future)

    def _note(self, position: int, future: Future[Any]) -> None:
        self._finished_at.append(time.monotonic())
        try:
            self.results[position] = future.result()
        except Exception as error:  # whatever a run dies of, the others stand
            job, first_line = self._jobs[position], str(error).partition("\n")[0]
            _logger.error("%s, seed %d, failed", job.name, job.seed, exc_info=error)
            reason = f"{type(error).__name__}: {first_line}".removesuffix(": ")
            self._failures[position] = Failure(job.name, job.seed, reason)
