"""Small models in Dynare's language, and ways to see how the daemon reads them."""

from support.daemon import warning_codes

HEAD = "var y; varexo e; parameters p q;\n"
TAIL = "\nmodel; y = 0.5*y(-1) + p*e; end;\n"
MARK = "‸"  # stands in a test's text where the refusal should point


def around(statements):
    """A model that needs the parameter p, with these statements on its second line."""
    return HEAD + statements + TAIL


def steady(daemon, text, **fields):
    return daemon.solve("dsge/steady-state", {"model": text, **fields})


def value_of_p(daemon, statements, **fields):
    return steady(daemon, around(statements), **fields)["result"]["parameters"]["p"]


def responses(daemon, text, **fields):
    return daemon.solve("dsge/impulse-response", {"model": text, **fields})["result"]


def path(daemon, text, **fields):
    return daemon.solve("dsge/simulate", {"model": text, **fields})["result"]


def remarks(answer):
    """The codes of the warnings, but for that of a parameter which the text leaves unset."""
    return warning_codes(answer) - {"parameter_without_value"}


def warning(answer, code):
    (found,) = [entry for entry in answer["warnings"] if entry["code"] == code]
    return found["message"]


def refusal(daemon, marked, reason, analysis="steady-state", **fields):
    """The problem document, once it is seen to point at the mark and to quote its line."""
    code = "unsupported_feature" if reason in ("matlab", "statement") else "model_syntax"
    before, after = marked.split(MARK)
    problem = daemon.refuse(f"dsge/{analysis}", {"model": before + after, **fields}, code)
    lines = before.split("\n")
    assert (problem["reason"], problem["line"], problem["column"]) == (reason, len(lines), len(lines[-1]) + 1), problem
    assert (lines[-1][-40:] + after.split("\n")[0][:40]) in problem["detail"]
    return problem
