"""Runs the stored notebooks in the kernel of $JUPYTER_PATH, and stores or checks their outputs.

tools/refresh-notebooks and NotebooksIT call it. A cell may fail only if it has Jupyter's tag
"raises-exception", and then it must.
"""

import argparse
import copy
import difflib
import os
import shutil
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellTimeoutError, DeadKernelError

FOLDERS = ("notebooks", "lab-exercises")
ERROR_TAG = "raises-exception"
PATIENCE = 300
MOST_BYTES = 500_000
KERNELSPEC = {"display_name": "lexlab", "language": "java", "name": "lexlab"}
ENVIRONMENT = {
    "LEXLAB_PROGRESS": "off",
    # A notebook is over before the optimizing compiler has paid for itself.
    "LEXLAB_JAVA_OPTS": "-XX:TieredStopAtLevel=1",
}


def find(root):
    paths = (path.relative_to(root) for name in FOLDERS for path in (root / name).rglob("*.ipynb"))
    return sorted(path for path in paths if not any(part[0] == "." for part in path.parts))


def execute(stored, root, path):
    """Runs a notebook among copies of the folders, so that what it saves does not stay."""
    notebook = copy.deepcopy(stored)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.update(outputs=[], execution_count=None)
    with tempfile.TemporaryDirectory() as scratch:
        for name in FOLDERS:
            if (root / name).is_dir():
                shutil.copytree(root / name, Path(scratch, name))
        NotebookClient(
            notebook,
            kernel_name="lexlab",
            allow_errors=True,
            record_timing=False,
            timeout=PATIENCE,
            startup_timeout=PATIENCE,
        ).execute(cwd=Path(scratch, path.parent), env={**os.environ, **ENVIRONMENT})
    return normalized(notebook)


def normalized(notebook):
    """Drops what depends on the machine, the moment or the editor that saved the notebook."""
    language = notebook.metadata.language_info
    language.pop("version", None)
    notebook.metadata = nbformat.from_dict({"kernelspec": KERNELSPEC, "language_info": language})
    notebook.nbformat_minor = 4  # The last without cell ids, which editors choose at random.
    for cell in notebook.cells:
        cell.pop("id", None)
        tags = cell.metadata.get("tags")
        cell.metadata = nbformat.from_dict({"tags": tags} if tags else {})
        if cell.cell_type == "code":
            cell.outputs = joined(cell.outputs)
    return notebook


def joined(outputs):
    """Joins printed text, which arrives in pieces of any size."""
    result = []
    for output in outputs:
        if result and output.output_type == "stream" and result[-1].get("name") == output.name:
            result[-1].text += output.text
        else:
            result.append(output)
    return result


def place(number, cell):
    first_line = cell.source.partition("\n")[0]
    return f"cell {number} ({first_line[:60]})"


def errors(notebook):
    for number, cell in enumerate(notebook.cells, 1):
        raised = [o.evalue for o in cell.get("outputs", []) if o.output_type == "error"]
        expected = ERROR_TAG in cell.metadata.get("tags", [])
        if raised and not expected:
            yield f"{place(number, cell)} fails:\n{raised[0]}"
        elif expected and not raised:
            yield f"{place(number, cell)} is tagged {ERROR_TAG}, but succeeds"


def plain_lines(cell):
    texts = (
        output.get("text") or output.get("evalue") or output.get("data", {}).get("text/plain", "")
        for output in cell.outputs
    )
    return "\n".join(texts).splitlines()


def differences(stored, fresh):
    for number, (old, new) in enumerate(zip(stored.cells, fresh.cells), 1):
        if old.get("outputs") != new.get("outputs"):
            lines = difflib.unified_diff(
                plain_lines(old), plain_lines(new), "stored", "now", n=1, lineterm=""
            )
            detail = "\n".join(list(lines)[:20]) or "its plain text is the same"
            yield f"{place(number, old)} has a stale output:\n{detail}"


def process(root, check, path):
    """Returns what became of a notebook, and its faults."""
    try:
        before = (root / path).read_text(encoding="utf-8")
        stored = nbformat.reads(before, as_version=4)
        fresh = execute(stored, root, path)
    except (ValueError, nbformat.ValidationError, CellTimeoutError, DeadKernelError) as error:
        return "FAILED", [str(error)]
    after = nbformat.writes(fresh) + "\n"
    faults = list(errors(fresh))
    if len(after.encode()) > MOST_BYTES:
        faults.append(f"takes {len(after.encode())} bytes, over {MOST_BYTES}: show less, or split it")
    if faults:
        return "FAILED", faults
    if after == before:
        return "current", []
    if check:
        return "STALE", list(differences(stored, fresh))[:3] or ["its metadata or layout differs"]
    draft = root / path.with_name(f".{path.name}.new")
    draft.write_bytes(after.encode())
    draft.replace(root / path)
    return "refreshed", []


def main():
    parser = argparse.ArgumentParser(
        prog="tools/refresh-notebooks", description="Runs the notebooks and stores their outputs."
    )
    parser.add_argument("names", nargs="*", metavar="NAME", help="a part of a notebook's path")
    parser.add_argument("--check", action="store_true", help="store nothing; fail if one is stale")
    arguments = parser.parse_args()
    sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)

    root = Path.cwd()
    paths = find(root)
    names = arguments.names or [""]
    for name in names:
        if not any(name in path.as_posix() for path in paths):
            parser.error(f"no notebook has '{name}' in its path")
    paths = [path for path in paths if any(name in path.as_posix() for name in names)]

    states = set()
    with ProcessPoolExecutor(min(os.cpu_count() or 1, len(paths), 8)) as pool:
        results = pool.map(partial(process, root, arguments.check), paths)
        for path, (state, faults) in zip(paths, results):
            states.add(state)
            print(f"{state:9} {path.as_posix()}")
            for fault in faults:
                print("  " + fault.replace("\n", "\n    "))
    if "STALE" in states:
        print("If the new outputs are right, tools/refresh-notebooks stores them.")
    return 1 if states & {"FAILED", "STALE"} else 0


if __name__ == "__main__":
    sys.exit(main())
