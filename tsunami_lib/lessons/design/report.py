"""The calculation report: one HTML file with no script, which prints on A4."""

from html import escape

from tsunami_lib.design.assumptions import ASSUMPTIONS
from tsunami_lib.design.checks import NOT_SATISFIED, STEPS, worst_of_each
from tsunami_lib.design.editing import without_stale_claims
from tsunami_lib.design.model import Building, Storey, unit_of
from tsunami_lib.design.procedure import Assessment, depth_limit
from tsunami_lib.design.validation import PARTS
from tsunami_lib.design.wording import key_title, table_title
from tsunami_lib.lessons.design import figures
from tsunami_lib.lessons.design.working import NOTICE, check_table, closing, passages
from tsunami_lib.page.drawing.canvas import Plate
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.typeset.blocks import notes_html, table_html
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.page.typeset.theme import document
from tsunami_lib.working.step import Table

_CSS = """
.tk.tk-report { max-width: 50rem; font-size: 14px; }
.tk-report h1 { margin: 1rem 0 0.2rem; font-size: 26px; line-height: 1.2; overflow-wrap: anywhere; }
.tk-report h2 { margin: 1.5rem 0 0.3rem; font-size: 17px; border-bottom: 2px solid var(--ink); break-after: avoid; }
.tk-report h2 small { float: right; font-weight: 400; font-size: 13px; line-height: 26px; color: var(--muted); }
.tk-report p { margin: 0.5rem 0; overflow-wrap: anywhere; }
.tk-report figure { margin: 0.5rem 0; break-inside: avoid; }
.tk-report .tk-inputs { columns: 2 18rem; column-gap: 2rem; }
.tk-report .tk-inputs > div, .tk-report tr, .tk-report .tk-steps { break-inside: avoid; }
.tk-passage > p:first-child { break-after: avoid; }
.tk-passage > p:last-child { break-before: avoid; }
@media print {
  .tk.tk-report { max-width: none; zoom: 0.82; }
  .tk-report :is(.tk-scroll, .tk-step-line) { overflow: visible; }
  .tk.tk-report .tk-table :is(th, td) { padding: 2px 8px; }
}
"""  # noqa: E501


def report_html(result: Assessment) -> str:
    building = without_stale_claims(result.building)

    def figure(plate: Plate) -> str:
        return f"<figure>{picture_html(plate, figures.Seen(result, 'x'))}</figure>"

    parts = [
        f"<h1>{escape(building.name)}</h1><p>Tsunami design check by tsunami-kit. {NOTICE}</p>",
        f"<p>{escape(building.notes)}</p>" * bool(building.notes),
        verdict_html(result),
        notes_html([depth_limit(building).sentence]),
        notes_html(result.warnings, "warning"),
        notes_html([closing(result)]),
        figure(figures.ELEVATIONS),
        figure(figures.RATIOS),
        "<h2>Summary of checks</h2>",
        table_html(check_table(worst_of_each(result.checks), "The worst storey of each check.")),
        "<h2>Assumptions and constants</h2><ul>",
        *(f"<li>{escape(each)}</li>" for each in ASSUMPTIONS),
        f"</ul><h2>Inputs</h2>{_inputs_html(building)}",
    ]
    for step, (title, clause) in STEPS.items():
        source = f"Clause {clause}" if clause[0].isdigit() else clause.capitalize()
        parts.append(f"<h2>Step {step}. {title} <small>{source}</small></h2>")
        parts += [passage.html() for passage in passages(result, step)]
        if step == 3:
            parts.append(figure(figures.SHEARS))
    parts.append(
        "<h2>References</h2><p>Steps 1 to 11 are those of NILIM Technical Note No. 674 / BRI "
        "Research Data No. 136 (2012), section 6.5.3. The clauses are those of NILIM Technical "
        f"Note No. 673 (2012), chapter 1.</p><p>{NOTICE}</p>"
    )
    parts.append(notes_html([closing(result)]))
    body = f'<div class="tk tk-report">{"".join(parts)}</div>'
    return document(f"{building.name}: tsunami design check", body, css=_CSS)


def verdict_html(result: Assessment) -> str:
    governing = result.governing
    failed = governing is not None and governing.status == NOT_SATISFIED
    measured = governing and (failed or governing.ratio is not None)
    text = result.verdict + (f" “{governing.name}” governs." if governing and measured else "")
    return notes_html([text], "good" if result.satisfied else "problem" if failed else "warning")


def _inputs_html(building: Building) -> str:
    tables = []
    for name, part in PARTS.items():
        given = {} if part is Storey else building.value(name).model_dump(exclude_none=True)
        if given and (name in ("site", "structure") or name in building.model_fields_set):
            rows = [
                [part.model_fields[key].title, _shown(value), unit_of(part, key)]
                for key, value in given.items()
            ]
            tables.append(table_html(Table((table_title(name), "Value", "Unit"), rows)))
    used = [
        key
        for key, field in Storey.model_fields.items()
        if any(getattr(storey, key) != field.default for storey in building.storey)
    ]
    # A storey can have too many keys for one table on A4.
    storeys = [_storey_table(building, used[start : start + 6]) for start in range(0, len(used), 6)]
    return f'<div class="tk-inputs">{"".join(tables)}</div>{"".join(storeys)}'


def _storey_table(building: Building, keys: list[str]) -> str:
    header = [key_title(Storey, key) for key in keys]
    rows = [
        [f"{floor}F", *(_shown(getattr(storey, key)) for key in keys)]
        for floor, storey in enumerate(building.storey, 1)
    ]
    return table_html(Table(("Storey", *header), rows[::-1]))


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return number(value, 10) if isinstance(value, int | float) else str(value or "—")
