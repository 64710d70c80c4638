"""A run that crashes, is killed, repeats itself or checks nothing still tells the truth."""

import os
import signal
import subprocess

import pytest

WRONG = "He received a large some of money.\n"
FAULT = """
from {module} import {owner} as owner
original = owner.{name}
def faulty(*arguments, **options):
    if any("Boom" in getattr(getattr(it, "prose", it), "text", "") for it in arguments):
        raise {error}
    return original(*arguments, **options)
owner.{name} = faulty
"""
SPREAD = "from paronyms.checking.jobs import spread; spread._WORTH_PROCESSES = 1\n"
DETECTOR = {"module": "paronyms.detector", "owner": "MultilingualDetector"}


@pytest.fixture
def altered(environment, tmp_path):
    """Run `paronyms` after some code, which its worker processes run too."""

    def altered(code, *arguments):
        (tmp_path / "altered").write_text(
            f"{code}\nif __name__ == '__main__':\n    from paronyms.cli.main import main\n    main()"
        )
        options = {"env": environment | {"PARONYMS_TRACEBACK": ""}, "capture_output": True, "text": True}
        result = subprocess.run(["python", "altered", *arguments], cwd=tmp_path, **options)
        assert "Traceback" not in result.stderr, result.stderr
        return result

    return altered


@pytest.mark.parametrize(
    ("code", "options"),
    [
        (FAULT.format(**DETECTOR, name="languages_of", error="BaseException('a panic')"), ()),
        (FAULT.format(**DETECTOR, name="findings_in", error="OSError(5, 'Lost')"), ()),
        (FAULT.format(**DETECTOR, name="findings_in", error="MemoryError"), ("--format", "github")),
        (SPREAD + FAULT.format(**DETECTOR, name="findings_in", error="ValueError(lambda: 0)"), ("--jobs", "2")),
        (FAULT.format(module="paronyms.cli.checking.patch", owner="Patch", name="take", error="KeyError"), ("--diff",)),
    ],
    ids=["reading", "checking", "memory", "worker", "output"],
)
def test_a_crash_in_one_file_stops_no_other(altered, lay_out, code, options):
    lay_out({"d/a.md": WRONG, "d/b.md": f"Boom. {WRONG}", "d/c.md": WRONG})
    result = altered(code, "check", "--fast", "d", *options)
    error, summary = result.stderr.splitlines()
    assert (result.returncode, summary) == (2, "Checked 2 files: 2 findings in 2 files; 1 file failed.")
    assert error.startswith("Error: d/b.md: ") and "d/a.md" in result.stdout and "d/c.md" in result.stdout


@pytest.mark.parametrize("error", ["ZeroDivisionError", "EOFError", "BaseException"])
def test_a_crash_in_any_command_is_one_line_and_status_2(altered, error):
    code = f"import paronyms.cli.lookup as it\ndef fail(**_): raise {error}('odd')\nit.command.callback = fail"
    result = altered(code, "lookup", "word")
    assert result.returncode == 2 and "fault of its own" in result.stderr and result.stderr.count("\n") == 1


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGHUP])
@pytest.mark.parametrize("call", ["fsync", "unlink"])
def test_a_fix_that_is_stopped_leaves_only_whole_files(altered, lay_out, tmp_path, stop, call):
    lay_out({"d/a.md": WRONG, "d/b.md": WRONG})
    code = f"import os, signal\nsignal.signal(1, signal.SIG_DFL)\nreal = os.{call}\n"
    code += f"os.{call} = lambda it: (os.kill(os.getpid(), {int(stop)}), real(it))"
    assert altered(code, "check", "--fast", "d", "--fix", "--yes").returncode == 128 + stop
    assert sorted(os.listdir(tmp_path / "d")) == ["a.md", "b.md"]
    assert (tmp_path / "d/a.md").read_text() == (WRONG.replace("some", "sum") if call == "fsync" else WRONG)


def test_on_windows_globs_are_expanded_but_not_those_of_exclude(altered, lay_out):
    lay_out(dict.fromkeys(["a.txt", "b.txt", "c.md", "d/e.txt", "d/f.md"], WRONG))
    code = "import paronyms.cli.main as it; it._IS_WINDOWS = True"
    result = altered(code, "check", "--fast", "*.md", "d", "--exclude", "*.txt")
    assert [line.split(":")[0] for line in result.stdout.splitlines() if "->" in line] == ["c.md", "d/f.md"]


@pytest.mark.parametrize(("is_windows", "status"), [(True, 0), (False, 2)])
def test_on_windows_an_invalid_argument_is_a_closed_pipe(altered, lay_out, is_windows, status):
    lay_out({"a.md": WRONG})
    code = f"import paronyms.cli.main as it, paronyms.cli.checking.outputs as out; it._IS_WINDOWS = {is_windows}\n"
    code += "def closed(text): raise OSError(22, 'Invalid argument')\nout.show = closed"
    result = altered(code, "check", "--fast", "a.md")
    assert (result.returncode, bool(result.stderr)) == (status, not is_windows)


@pytest.mark.parametrize("paths", ["./d", "d/a.md d/a.md d", "link.md d/../d//a.md", "folder/a.md", "{}/d"])
def test_git_applies_the_patch_however_a_file_is_named(check, program, lay_out, tmp_path, paths):
    lay_out({"d/a.md": WRONG})
    (tmp_path / "link.md").symlink_to("d/a.md")
    (tmp_path / "folder").symlink_to("d")
    patch = check("--diff", *paths.format(tmp_path).split()).stdout
    subprocess.run([program("git"), "apply", "-p0"], input=patch.encode(), cwd=tmp_path, check=True)
    assert "large sum" in (tmp_path / "d/a.md").read_text()


def test_a_file_and_its_link_are_fixed_once(check, lay_out, tmp_path):
    lay_out({"a.md": WRONG})
    (tmp_path / "link.md").symlink_to("a.md")
    result = check("--fix", "--yes", "link.md", "a.md")
    assert (result.returncode, result.stdout.count("a.md:1:21"), (tmp_path / "link.md").is_symlink()) == (0, 1, True)


def test_a_run_that_checked_nothing_says_so_and_can_list_why(check, lay_out, tmp_path):
    lay_out({".gitignore": "out/", "out/a.md": WRONG, "b.md": WRONG, "c.txt": bytes(range(256))})
    (tmp_path / "link.md").symlink_to("b.md")
    result = check(".", "--exclude", "b.md")
    assert result.returncode == 0 and result.stderr.startswith("Nothing was checked; skipped 1 binary; skipped 1 excl")
    assert result.stderr.endswith("--list-skipped names them.\n")
    assert sorted(check(".", "--exclude", "b.md", "--list-skipped").stderr.splitlines()[:-1]) == [
        "Skipped .gitignore: of no known type.",
        "Skipped b.md: excluded.",
        "Skipped c.txt: binary.",
        "Skipped link.md: linked.",
        "Skipped out/: ignored by git.",
    ]
    assert check("--skip-unknown", ".gitignore").stderr.startswith("Nothing was checked")
