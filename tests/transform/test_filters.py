import pytest
from helpers import kern

import kernmens
from kernmens import transform

PLAIN = kern("*M2/4 / =1 / 8c / 8d / 4e / ==")
BEAMED = PLAIN.replace("8c", "8cL").replace("8d", "8dJ")


def filtered(text, *filters):
    return kernmens.dumps(transform.run_filters(kernmens.loads(text), *filters))


def test_a_named_filter_runs_and_the_files_own_wait():
    own = "!!!filter: half\n"
    assert filtered(own + PLAIN, "autobeam") == own + BEAMED


def test_the_files_own_filters_run_once():
    once = filtered("!!!filter: autobeam\n" + PLAIN)
    assert once == "!!!Xfilter: autobeam\n" + BEAMED
    assert filtered(once) == once


def test_a_variant_runs_by_its_name():
    variant = "!!!filter-beamed: autobeam\n"
    assert filtered(PLAIN + variant, "beamed") == BEAMED + variant


def test_later_scores_follow_unchanged():
    assert filtered(PLAIN * 2, "autobeam") == BEAMED + PLAIN


@pytest.mark.parametrize(
    ("command", "cause"),
    [("autobeem", "UNKNOWN FILTER"), ("autobeam --nope", "unknown option"), ("half\n4c", "one line")],
)
def test_a_filter_that_cannot_run_is_an_error(command, cause):
    with pytest.raises(ValueError, match=cause):
        filtered(PLAIN, command)


def test_a_faulty_result_is_an_error():
    with pytest.raises(kernmens.InvalidScoreError, match="the result of the filter"):
        filtered(PLAIN, 'shed -e "s/c/cd/D"')


def test_convert_runs_filters_and_spares_the_source(cli, save):
    path = save("!!!filter: autobeam\n" + PLAIN)
    assert cli("convert", path, "--filter", "--to", "kern", "-o", "-").stdout.endswith(BEAMED)
    assert cli("convert", path, "--filter", "autobeam", "-o", path).exit_code == 2
    assert path.read_text().endswith(PLAIN)
