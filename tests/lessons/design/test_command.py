import json
import re
from html import escape, unescape

import pytest

from tests.design.buildings import SMALLEST, changed
from tsunami_lib.cli import main
from tsunami_lib.design import check_building, load_building, save_building
from tsunami_lib.design.checks import STEPS
from tsunami_lib.lessons.design.report import report_html
from tsunami_lib.lessons.design.view import show
from tsunami_lib.shipped import shipped

BLOCK, OG01 = (shipped("examples") / f"{name}.toml" for name in ("block", "og01"))


def run(building, storeys, as_json, report, force):
    options = [*["--json"] * as_json, *["--force"] * force]
    for flag, path in (("--storeys", storeys), ("--report", report)):
        options += [flag, str(path)] if path else []
    return main(["check", str(building), *options])


@pytest.mark.parametrize(
    ("path", "status", "said"),
    [(BLOCK, 0, "All 32 checks"), (OG01, 1, "6 not satisfied"), (SMALLEST, 1, "[foundation.kind]")],
)
def test_exit_status(path, status, said, capsys):
    assert run(path, None, False, None, False) == status
    assert said in capsys.readouterr().out


def test_json_is_strict_even_when_a_capacity_is_zero(tmp_path, capsys):
    save_building(changed("block", foundation__kind="spread", site__depth=12.0), tmp_path / "b")
    assert run(tmp_path / "b", None, True, None, False) == 1
    data = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert data["depth_coefficient"] == 1.5
    # By hand: the roof at 14 m cuts off a triangle 18 m high.
    flow = data["directions"]["y"]
    assert flow["storey_shears"][0] == pytest.approx(9.8 * 27 * 12.25 * (18 - 7.875))
    assert flow["overturning_moment"] == pytest.approx(9.8 * 27 * (9 * 14**2 - 14**3 / 3))
    checks = {check["name"]: check for check in data["checks"]}
    floating = checks["Overturning, x"]
    assert (floating["capacity"], floating["ratio"], floating["status"]) == (
        0,
        None,
        "not satisfied",
    )
    assert checks["Sliding, x"]["needs"] == ["foundation.friction"]


def test_bad_input_reports_both_files_and_writes_nothing(tmp_path, capsys):
    building, table, report = (tmp_path / name for name in ("b.toml", "s.csv", "r.html"))
    building.write_text("format = 1\n[site]\ndepht = 5")
    table.write_text("height,length_x,length_y,weight\nhigh,1,1,1")
    assert run(building, table, True, report, False) == 2
    out, err = capsys.readouterr()
    assert (out, report.exists()) == ("", False)
    assert "Did you mean depth?" in err
    assert "s.csv: Row 2, column height" in err
    assert run(tmp_path / "absent.toml", None, False, None, False) == 2
    assert "absent.toml" in capsys.readouterr().err


def test_a_report_replaces_a_file_only_when_forced_and_never_its_input(tmp_path):
    report, building = tmp_path / "report.html", tmp_path / "b.toml"
    report.write_text("mine")
    building.write_bytes(SMALLEST.read_bytes())
    assert run(building, None, False, report, False) == 2
    assert report.read_text() == "mine"
    assert run(building, None, False, report, True) == 1
    assert "Not checked. It needs" in report.read_text("utf-8")
    assert run(building, None, False, building, True) == 2
    assert building.read_bytes() == SMALLEST.read_bytes()


def test_the_report_is_whole_self_contained_and_keeps_text_as_text():
    name = "港<script>$x$_{1}"
    page = report_html(check_building(changed("block", __name=name, __notes="<img src=x>")))
    assert f"<h1>{escape(name)}</h1>" in page
    assert re.search(f">{re.escape(escape(name))}</(tspan|text)>", page)
    assert not re.search(r"<script|<img|(href|src)=\"(?!data:|#)|url\((?!data:|#)", page)
    for step, (title, clause) in STEPS.items():
        assert f"Step {step}. {title} <small>" in page
        assert clause in page.lower()
    for part in ("teaching aid", "Assumptions and constants", "Tensile strength", "size: A4"):
        assert part in page


@pytest.mark.parametrize("path", [BLOCK, OG01, SMALLEST])
def test_every_result_ends_with_what_was_not_checked_and_has_no_raw_key(path, tmp_path, capsys):
    run(path, None, False, None, False)
    last = capsys.readouterr().out.splitlines()[-1]
    run(path, None, True, tmp_path / "r.html", False)
    left = json.loads(capsys.readouterr().out)["not_checked"]
    assert "torsion" in left
    assert all(each in last for each in left)
    building = load_building(path)
    for page in ((tmp_path / "r.html").read_text("utf-8"), show(building, "x")):
        text = unescape(re.sub(r"<(style|svg|math).*?</\1>|<[^>]*>", " ", page, flags=re.S))
        assert text.rstrip().endswith(last)
        assert not re.findall(r"\b[a-z]{3,}[._][a-z]+\w*", text)
