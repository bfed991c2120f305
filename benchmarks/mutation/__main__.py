"""Count the mutants of the reference implementation that the bundled cases kill. See docs/mutation.md.

Run `python -m benchmarks.mutation` in a checkout, on Linux. It exits with 1 if a survivor is unexplained.
"""

import json
import os
import tempfile
from pathlib import Path

import click


@click.command(help=__doc__)
@click.argument("modules", nargs=-1)
@click.option(
    "--resume",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Keep each mutant's fate in this file, and skip those that it holds. Delete it if the cases change.",
)
def main(modules: tuple[str, ...], resume: Path | None) -> None:
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before NumPy is imported: a child process inherits no threads
    from benchmarks.mutation.mutants import LEFT_OUT, mutants_of
    from benchmarks.mutation.runner import Fate, Runner
    from benchmarks.mutation.score import read_survivors, report
    from benchmarks.mutation.subject import Implementation

    listed, results = read_survivors(), []
    known = json.loads(resume.read_text(encoding="utf-8")) if resume and resume.exists() else {}
    with tempfile.TemporaryDirectory() as folder:
        subject = Implementation(Path(folder))
        choices = [module for module in subject.sources if module not in LEFT_OUT]
        if unknown := [module for module in modules if module not in choices]:
            raise click.UsageError(f"{unknown[0]} is not one of the modules: {', '.join(choices)}.")
        runner = Runner(subject, modules or choices)
        print(f"{len(runner.cases.trials)} cases, {len(runner.probes.trials)} probes", flush=True)
        for module in modules or choices:
            mutants = list(mutants_of(module, subject.sources[module]))
            new = [mutant for mutant in mutants if mutant.digest not in known]
            known |= {mutant.digest: fate for mutant, fate in zip(new, runner.fates(new), strict=True)}
            if resume:
                resume.write_text(json.dumps(known), encoding="utf-8")
            results += [(mutant, Fate(*known[mutant.digest])) for mutant in mutants]
            print(f"{module}: {len(mutants)} mutants", flush=True)
    raise SystemExit(0 if report(results, listed) else 1)


if __name__ == "__main__":
    main()
