"""Each verb, with what users hold as its input."""

import json
import math
import pickle
from fractions import Fraction
from html.parser import HTMLParser

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from support import MODEL, PF, VARIABLES, beta_at

import betaproof

STUDY = {
    "constants": {"z": 1, "m": 2},
    "variables": {"R": {"dist": "normal", "mean": "z", "sd": 0.8}, "S": {"dist": "normal", "mean": "m", "sd": 0.6}},
    "limit_state": "R - S",
    "target_beta": 3,
}
STRENGTHS = [52.1, 48.7, 55.3, 61.0, 57.4, 53.9, 50.2, 58.8]


def beta_of(model, **options):
    return betaproof.run(model, method="form", **options)["answer"]["beta"]


def test_a_result_is_its_json():
    result = betaproof.run(MODEL, max_samples=1e6, seed=np.int64(7), workers=None)
    assert result["answer"]["beta"] == approx(3)
    assert result["seed"] == 7
    assert json.loads(json.dumps(result, allow_nan=False)) == result == pickle.loads(pickle.dumps(result))
    assert "β = 3.0000" in str(betaproof.Result(json.loads(json.dumps(result))))
    frame = result.to_frame().set_index("method")
    assert frame.loc["form", "alpha.R"] == approx(0.8)
    assert result.to_frame("results.0.alpha")["value"].to_dict() == approx({"R": 0.8, "S": -0.6})
    with pytest.raises(betaproof.InputError, match="no table.*'results'"):
        result.to_frame("rows")


def test_numpy_and_pandas_go_anywhere():
    variables = pd.DataFrame(VARIABLES).T
    assert beta_of({**MODEL, "variables": variables}, set=pd.Series({"k": np.float32(1.5)})) == approx(beta_at(1.5))
    named = variables.rename_axis("name").reset_index()
    assert beta_of({**MODEL, "variables": named}, set={"R.mean": np.int64(6)}) == approx(4)
    assert beta_of({**MODEL, "constants": {"k": Fraction(1, 2)}}) == approx(beta_at(0.5))
    assert beta_of({**MODEL, "constants": {"k": np.array(2)}}) == approx(beta_at(2))

    correlated = 3 / math.sqrt(1 - 0.8 * 0.6)
    matrix = pd.DataFrame([[0.5, 1 - 2e-16], [1, 0.5]], index=["S", "R"], columns=["R", "S"])
    assert beta_of({**MODEL, "correlation_matrix": matrix}) == approx(correlated)
    stated = {"variables": pd.Series(["R", "S"]), "rows": np.array([[1 - 2e-16, 0.5], [0.5, 1]])}
    assert beta_of({**MODEL, "correlation_matrix": stated}) == approx(correlated)
    assert beta_of({**MODEL, "correlations": pd.DataFrame([("R", "S", 0.5)])}) == approx(correlated)


def test_an_infinite_bound_is_none():
    half = betaproof.distribution({"dist": "normal", "mean": 0, "sd": 1, "truncate": (0, np.inf)})
    assert (half.mean, half.support) == (approx(math.sqrt(2 / math.pi)), (0, math.inf))
    assert half.cdf(1) == approx(math.erf(1 / math.sqrt(2)))
    assert half.cdf([-1, math.inf]) == [0, 1]
    x = np.array([[0.5, 1], [2, 3]]).T
    assert half.upper_quantile(half.survival(x)) == approx(x)
    assert betaproof.evaluate({"variables": {"X": half}})["variables"]["X"] == half.mean


def test_files_are_found_from_the_current_folder(tmp_path, monkeypatch):
    (tmp_path / "modèles").mkdir()
    (tmp_path / "modèles" / "rho.csv").write_text("R,S\n1,0.5\n0.5,1\n")
    model = {**MODEL, "correlation_matrix": {"file": "rho.csv"}}
    (tmp_path / "modèles" / "-").write_text(json.dumps(model))
    expected = approx(3 / math.sqrt(0.52))
    monkeypatch.chdir(tmp_path)
    assert beta_of("modèles/-") == beta_of(tmp_path / "modèles" / "-") == expected
    monkeypatch.chdir("modèles")
    assert beta_of("-") == beta_of(model) == expected


def test_a_fault_in_a_file_has_its_line(tmp_path):
    (tmp_path / "beam.yaml").write_text("variables:\n  R: {dist: normal, mean: 5, sd: -1}\nlimit_state: R\n")
    with pytest.raises(ValueError, match=r"beam.yaml:2:\d+: variables.R.sd") as caught:
        betaproof.run(tmp_path / "beam.yaml")
    assert pickle.loads(pickle.dumps(caught.value)).fault["line"] == 2


def holding_itself():
    model = {}
    model["constants"] = model
    return model


@pytest.mark.parametrize(
    "model, options, message",
    [
        ({**MODEL, "constants": {"k": math.nan}}, {}, "constants.k: This is NaN"),
        ({**MODEL, "constants": {"k": 1j}}, {}, "constants.k: This is of the type complex"),
        ({**MODEL, "limit_state": lambda x: 1}, {}, "limit_state: This is a Python function.*limit_state=f"),
        ({**MODEL, "limit_state": "R - Ee"}, {}, 'Did you mean "E"'),
        (holding_itself(), {}, "holds itself"),
        ([MODEL], {}, "Give a dict, or the path"),
        ("nowhere.yaml", {}, "nowhere.yaml: There is no such file"),
        (MODEL, {"max_sample": 5}, 'no option "max_sample" here. Did you mean "max_samples"'),
        (MODEL, {"cov": math.inf}, "Infinity is not between 0 and 1"),
        (MODEL, {"limit_state": "R - S"}, "not a function"),
        (MODEL, {"limit_state": lambda R, S: R - S}, r"takes \(R, S\).*f\(\*\*x\)"),
        (MODEL, {"set": {"R": VARIABLES["R"]}}, "set its parameters, such as R.mean"),
        (MODEL, {"set": pd.Series([1, 2], ["k", "k"])}, 'set: "k" is there twice'),
        ({**MODEL, "variables": pd.DataFrame(VARIABLES).T.loc[["R", "S", "S"]]}, {}, '"S" is there twice'),
        ({**MODEL, "correlation_matrix": pd.DataFrame(np.eye(2), ["S", "T"], ["R", "S"])}, {}, "different names"),
        (MODEL, {"vectorized": True}, "there is none"),
    ],
)
def test_bad_input_is_refused(model, options, message):
    with pytest.raises(betaproof.InputError, match=message):
        betaproof.run(model, **options)


def test_an_answer_that_failed_is_a_warning_at_the_callers_line():
    with pytest.warns(betaproof.BetaproofWarning, match='status "failed"') as caught:
        assert beta_of({**MODEL, "limit_state": "1 + R^2"}) is None
    assert caught[0].filename == __file__


def test_sweep():
    result = betaproof.sweep(MODEL, "k", from_=0.5, to=1.5, count=3, method="form", target=3.2)
    frame = result.to_frame()
    assert list(frame["beta"]) == approx([beta_at(k) for k in frame["values.k"]])
    assert beta_at(result["crossings"][0]["value"]) == approx(3.2, abs=1e-3)
    values = betaproof.sweep(MODEL, over="k", values=np.arange(1, 3), values_only=np.True_).to_frame()
    assert list(values["values.E"]) == [2, 4]
    assert values["beta"].dtype == float
    family = betaproof.sweep(MODEL, "k", [1], by={"name": "R.mean", "from_": 5, "to": 6, "count": 2}, method="form")
    assert list(family.to_frame()["beta"]) == approx([3, 4])


@pytest.mark.parametrize("name", ["name", None])
def test_calibrate_takes_a_data_frame_as_an_axis(name):
    loads = pd.DataFrame({"m": [2, 1.125], "weight": [3, 1]}, index=pd.Index(["snow, wet", "wind"], name=name))
    result = betaproof.calibrate({**STUDY, "calibration": {"solve_for": "z", "situations": {"load": loads}}})
    frame = result.to_frame()
    assert list(frame["situation.load"]) == ["snow, wet", "wind"]
    assert list(frame["solved"]) == approx([5, 4.125], abs=1e-4)
    assert list(frame["weight"]) == [0.75, 0.25]


@pytest.mark.filterwarnings("ignore::betaproof.BetaproofWarning")
def test_fit_takes_numbers_tables_and_files(tmp_path):
    table = pd.DataFrame({"lab": ["a", "b"] * 4 + ["a"], "fc": [*STRENGTHS, None]})
    table.to_csv(tmp_path / "cores.csv", index=False)
    results = [
        betaproof.fit(np.array(STRENGTHS)[:, None]),
        betaproof.fit(table["fc"].dropna(), where=np.ones(8, bool)),
        betaproof.fit(table[["fc"]]),
        betaproof.fit(pd.DataFrame({0: range(8), 1: STRENGTHS}), column=1),
        betaproof.fit(table, column="fc"),
        betaproof.fit(tmp_path / "cores.csv", column="fc", known_cov=0.1),
    ]
    for result in results:
        normal = result.to_frame().set_index("variable.dist").loc["normal"]
        assert (result["n"], normal["variable.mean"]) == (8, approx(np.mean(STRENGTHS)))
    (tmp_path / "cores.csv").unlink()
    assert results[-1].charts()[0]["spec"]["$schema"].endswith("vega-lite/v6.json")
    with pytest.raises(betaproof.InputError, match=r"values\[8\]"):
        betaproof.fit(table["fc"])
    with pytest.raises(betaproof.InputError, match="predicted: Its index is not that of the data"):
        betaproof.fit(table["fc"][:8], predicted=table["fc"][:8].sort_values())


def test_sample():
    samples = betaproof.sample(MODEL, 4000, set={"k": 2})
    frame = samples.to_frame()
    assert list(frame) == ["R", "S", "E", "g"]
    assert list(frame["g"]) == approx(list(samples["R"] - 2 * samples["values"]["S"]))
    assert frame["R"].mean() == approx(5, abs=4 * 0.8 / math.sqrt(4000))

    clashing = {"variables": {"g": VARIABLES["R"], "weight": VARIABLES["S"]}, "limit_state": "g - weight"}
    failed = betaproof.sample(clashing, 4000, failed=True)
    with pytest.warns(betaproof.BetaproofWarning, match="not the g that the model names"):
        assert max(failed["g"]) <= 0
    failed = failed.to_frame()
    assert list(failed) == ["g", "weight", "limit_state", "sample_weight"]
    # The CoV of this sum is about 3%.
    assert failed["sample_weight"].sum() == approx(PF, rel=0.13)


def test_a_users_text_stays_text():
    title = '</p><img src=x onerror="alert(1)"> $a$ *b*'
    variables = {**VARIABLES, "R": {**VARIABLES["R"], "unit": title}}
    model = {**MODEL, "variables": variables, "title": title, "description": title}
    result = betaproof.sweep(model, "R", values=[3, 4], method="form")
    markup, texts = set(), []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: markup.update([tag, *dict(attributes)])
    parser.handle_data = texts.append
    parser.feed(result._repr_html_())
    assert title in texts and "svg" in markup
    assert not markup & {"img", "script", "link", "body", "href", "src", "onerror"}
    assert "\\$a\\$ \\*b\\*" in result.to_markdown()
    assert "\\$a\\$" in result.to_latex()
    assert result.tables("csv")[0]["title"] == "Reliability"
