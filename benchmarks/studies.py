"""Studies through the command line: two workers against one, a full study, and memory."""

from benchmarks.common import measure_command, print_table, shared_file

COMPARE = ["compare", "qingjiang", "--seed", "1", "--json", "--algorithms"]


def main() -> None:
    measure_command(*COMPARE, "fireflies", "--runs", "1", "--evaluations", "100")  # compiles
    record = ["--inflows", str(shared_file("iguacu-inflow-1931-2018.csv"))]
    studies = {
        "19 variants × 30 runs × 100,000 evaluations, Qingjiang": [*COMPARE, "fireflies"],
        "The same with 5 runs": [*COMPARE, "fireflies", "--runs", "5"],
        "88 years of Iguaçu": ["years", str(shared_file("iguacu.json")), *record, "--seed", "1"],
    }
    timed = (
        (name, [measure_command(*command, "--jobs", jobs).seconds for jobs in (1, 2)])
        for name, command in studies.items()
    )
    print_table(
        "Workers",
        ["Study", "One worker (s)", "Two (s)", "Ratio"],
        ([name, f"{one:.1f}", f"{two:.1f}", f"{one / two:.2f}"] for name, (one, two) in timed),
    )
    few = [*COMPARE, "drfa", "--runs", "4", "--evaluations"]
    peaks_mb = {count: measure_command(*few, count).peak_mb for count in ("1e5", "1e6", "1e7")}
    rows = ([count, round(peak_mb)] for count, peak_mb in peaks_mb.items())
    print_table("Memory of all processes, DRFA × 4 runs", ["Evaluations", "Peak (MB)"], rows)


if __name__ == "__main__":
    main()
