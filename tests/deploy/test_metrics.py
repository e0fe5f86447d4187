from deploy.commands import output_of
from support.service import QUICK, quick_scenario


def test_promtool_accepts_the_metrics_of_a_daemon_that_has_worked(daemon):
    scenario = quick_scenario()
    daemon.solve(QUICK, scenario)
    daemon.solve(QUICK, scenario)
    daemon.refuse(QUICK, {"periods": -1})
    daemon.get("/nowhere")
    metrics = daemon.get("/metrics").text
    for series in ("solve_duration_seconds_bucket", "request_duration_seconds_sum", "refusals_total"):
        assert f"\nmacroprud_{series}{{" in metrics
    assert output_of("promtool", "check", "metrics", input=metrics) == ""
