"""A student's sheet as HTML: to print, to fill in on a screen, or with its answers worked."""

import re
from collections.abc import Sequence
from html import escape, unescape
from math import ceil

from tsunami_lib.course.students import Question, Student
from tsunami_lib.page.exercise import Givens, heading
from tsunami_lib.page.typeset.theme import asset

Drawn = Sequence[tuple[Question, Givens]]
_INSTRUCTIONS = (
    "Work with the numbers on this sheet, since a classmate’s may differ. Unless a question says "
    "otherwise, take ρ = 1.0 t/m³ and g = 9.8 m/s². Give each answer to three significant figures "
    "or more, in the unit shown."
)
_SAVE = (
    '<div class="tk-save"><button type="button">Save my answers</button>'
    '<p role="status">This saves a small file. Hand in that file, not this page.</p>'
    '<noscript><p class="tk-problem">Saving needs scripts. Download this page and open it in a '
    "browser before you type.</p></noscript></div>"
)
# Chromium takes `break-before: right` for a plain break, so the kit must count the pages itself.
# Heights are lines of print in sheet.css, with room for a wide font and for US Letter paper.
_PAGE, _OPENING, _AROUND_A_QUESTION, _LETTERS_IN_A_LINE = 43, 7, 3.2, 80


def printed_sheet(student: Student, code: str, drawn: Drawn, units: Sequence[str]) -> str:
    """An even number of pages, so that the next student starts on a new leaf."""
    cards = [
        card_html(*each, _answer_line("<span></span>", unit))
        for each, unit in zip(drawn, units, strict=True)
    ]
    pages = _paginate(_opening("Problem sheet", student, code), cards, student)
    pages += ['<p class="tk-spare">This page is for your working.</p>'] * (len(pages) % 2)
    return f'<section class="tk tk-sheet">{_numbered(pages, student, code)}</section>'


def own_sheet(student: Student, code: str, drawn: Drawn, units: Sequence[str]) -> str:
    """With boxes to type in. It holds nothing from which an answer could be read."""
    cards = [
        card_html(each, givens, _answer_line(_box(each, unit), unit))
        for (each, givens), unit in zip(drawn, units, strict=True)
    ]
    pages = _paginate(_opening("Problem sheet", student, code), cards, student)
    return (
        f'<section class="tk tk-sheet tk-own" data-id="{escape(student.id)}" '
        f'data-name="{escape(student.name)}" data-code="{code}" '
        f'data-file="{file_stem(student, code)}.answers.json">{_numbered(pages, student, code)}'
        f"{_SAVE}</section><script>{asset('sheet.js')}</script>"
    )


def worked_sheet(student: Student, code: str, drawn: Drawn) -> str:
    """The browser breaks these pages, and repeats the head on each as it would a table's."""
    cards = [card_html(each, givens, each.exercise.solution_html(givens)) for each, givens in drawn]
    return (
        f'<section class="tk tk-sheet tk-worked"><header>{_head(student, code)}</header>'
        f"<div>{_opening('Worked answers', student, code)}{''.join(cards)}</div></section>"
    )


def file_stem(student: Student, code: str) -> str:
    # The code keeps apart ids that differ only in characters that a file name cannot hold.
    return "{}-{}".format(re.sub(r"[^\w-]", "_", student.id)[:40], code)


def who(student: Student) -> str:
    return escape(f"{student.id} {student.name}".strip())


def _opening(title: str, student: Student, code: str) -> str:
    return (
        f"<h1>{title}: {who(student)}</h1>"
        f"<p>How a tsunami loads a building. Sheet code <b>{code}</b>. {_INSTRUCTIONS}</p>"
    )


def _head(student: Student, code: str, page: str = "") -> str:
    return f'<p class="tk-head"><b>{who(student)}</b><span>{code}{page}</span></p>'


def card_html(question: Question, givens: Givens, ending: str) -> str:
    return (
        f'<div class="tk tk-exercise"><b>{question.label}. {escape(heading(question.exercise))}'
        f"</b> {question.exercise.question_html(givens)}{ending}</div>"
    )


def _answer_line(blank: str, unit: str) -> str:
    return f'<p class="tk-line">{blank} <small>{escape(unit)}</small></p>'


def _box(question: Question, unit: str) -> str:
    label = escape(f"Answer to {question.label}" + f", in {unit}" * bool(unit))
    return (
        f'<input name="{question.label}" autocomplete="off" autocapitalize="off" '
        f'spellcheck="false" aria-label="{label}">'
    )


def _paginate(opening: str, cards: Sequence[str], student: Student) -> list[str]:
    name = 2 * len(who(student)) // _LETTERS_IN_A_LINE  # extra lines, were every letter full-width
    pages, used = [opening], _OPENING + 4.0 * name
    for card in cards:
        letters = len(unescape(re.sub("<[^>]*>", "", card)))
        height = _AROUND_A_QUESTION + ceil(letters / _LETTERS_IN_A_LINE)
        if used + height > _PAGE:
            pages.append("")
            used = name
        pages[-1] += card
        used += height
    return pages


def _numbered(pages: Sequence[str], student: Student, code: str) -> str:
    return "".join(
        f'<div class="tk-side">{_head(student, code, f" · page {n} of {len(pages)}")}{page}</div>'
        for n, page in enumerate(pages, 1)
    )
