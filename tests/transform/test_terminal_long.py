"""The closing long of a source, which an edition writes as a breve with a signifier."""

import kernmens
from kernmens import transform

EDITION = "**kern\n*M2/1\n*met(C|)\n=1\n0d\n=2\n[0cN\n=3\n0c]\n==\n*-\n!!!RDF**kern: N = terminal long\n"


def test_a_terminal_long_stays_one_both_ways():
    source = transform.to_mens(kernmens.loads(EDITION))
    assert "\nLicl\n" in kernmens.dumps(source)
    assert kernmens.dumps(source).endswith("!!!RDF**mens: l = terminal long\n")
    again = transform.to_kern(source)
    assert "\n[0cl\n" in kernmens.dumps(again)
    assert kernmens.dumps(again).endswith("!!!RDF**kern: l = terminal long\n")
    assert not [found for found in (*source.diagnostics, *again.diagnostics) if found.severity != "info"]
