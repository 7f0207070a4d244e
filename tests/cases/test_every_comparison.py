import pytest

from tools.catalogue import comparisons


@pytest.mark.parametrize("topic", comparisons())
def test_ours_rounds_to_the_printed_figure_or_says_why_not(topic):
    rows = comparisons()[topic]()
    assert rows
    assert [row for row in rows if not row.agrees and not row.why] == []
    assert all(row.source for row in rows)
