"""The pandas + XGBoost peer for the benchmarks. Prints one JSON object."""
import json
import os
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import xgboost as xgb
from sklearn.metrics import roc_auc_score


def part(weight, rows):
    return None if weight is None else weight[rows]


def parameters(directions, **setting):
    return {
        "objective": "binary:logistic",
        "tree_method": "hist",
        "max_depth": 4,
        "eta": 0.1,
        "monotone_constraints": str(tuple(directions)),
        **setting,
    }


def split(x, y, held, weight):
    return [xgb.DMatrix(x[rows], y[rows], weight=part(weight, rows)) for rows in (~held, held)]


def stopped_early(params, kept, held):
    return xgb.train(params, kept, 1000, evals=[(held, "held")], early_stopping_rounds=20, verbose_eval=False)


def fit(x, y, person, directions, weight=None):
    """Monotone boosting, stopped early on a fifth of the training people."""
    booster = stopped_early(parameters(directions), *split(x, y, person % 5 == 0, weight))
    return booster[: booster.best_iteration + 1]


# As in model-training/learn/fit. On the mortgage data, each of our six fits calls `attempt` 14 or 15 times.
INNER_FOLDS = 3
TUNING_ROWS = 50_000
SETTINGS = [{"max_depth": depth, "lambda": penalty} for depth in (3, 4) for penalty in (0.3, 1, 3, 10, 30, 100, 300)]


def fit_tuned(x, y, person, directions, weight=None):
    """Tries each setting on the inner folds, and fits the best on every row. It uses one core."""
    sample = np.random.default_rng(1).permutation(len(y))[:TUNING_ROWS]
    folds = [split(x[sample], y[sample], person[sample] % INNER_FOLDS == k, part(weight, sample))
             for k in range(INNER_FOLDS)]

    def attempt(setting):
        params = parameters(directions, nthread=1, **setting)
        boosters = [stopped_early(params, *fold) for fold in folds]
        loss, last = np.mean([(booster.best_score, booster.best_iteration) for booster in boosters], axis=0)
        return loss, round(last) + 1, params

    _, rounds, params = min(map(attempt, SETTINGS), key=lambda trial: trial[0])
    return xgb.train(params, xgb.DMatrix(x, y, weight=weight), rounds)


def held_out_auc(booster, x, y, test, weight=None):
    return roc_auc_score(y[test], booster.predict(xgb.DMatrix(x[test])), sample_weight=part(weight, test))


def cross_validate(x, y, person, directions, tests, weight=None):
    boosters = (fit(x[~test], y[~test], person[~test], directions, part(weight, ~test)) for test in tests)
    return float(np.mean([held_out_auc(booster, x, y, test, weight) for booster, test in zip(boosters, tests)]))


def read_zipped(folder, name):
    with zipfile.ZipFile(Path(folder) / f"{name}.zip") as archive:
        return pd.read_csv(archive.open(name))


def train_credit_card(folder):
    """Read, derive one row per new card, five folds by person, final fit."""
    records = read_zipped(folder, "credit_record.csv")
    people = read_zipped(folder, "application_record.csv")
    people = people[people.ID.isin(records.ID)].drop_duplicates("ID").copy()
    people["person"] = people.groupby(list(people.columns[1:]), dropna=False).ngroup()
    records = records.merge(people[["ID", "person"]], on="ID")
    late = records.STATUS.map({"1": 1, "2": 2, "3": 3, "4": 3, "5": 3}).fillna(0).to_numpy()
    month = records.MONTHS_BALANCE.to_numpy() + 60
    opened = records.groupby("ID").MONTHS_BALANCE.transform("min").to_numpy() + 60
    bad = records.ID[(late > 0) & (month < opened + 12)]
    cards = people.join(records.groupby("ID").MONTHS_BALANCE.min().add(60).rename("opened"), on="ID")
    cards = cards[cards.opened.between(1, 49)]

    # One row of months per person makes every look-back a cumulative sum.
    active = np.zeros((people.person.max() + 1, 61))
    worst = active.copy()
    np.add.at(active, (records.person.to_numpy(), month), 1)
    np.maximum.at(worst, (records.person.to_numpy(), month), late)
    who, now = cards.person.to_numpy(), cards.opened.to_numpy()
    late_months = np.pad((worst > 0).cumsum(1), ((0, 0), (13, 0)))
    last_late = np.maximum.accumulate(np.where(worst > 0, np.arange(61), -999), axis=1)
    employed = np.where(cards.DAYS_EMPLOYED > 0, np.nan, -cards.DAYS_EMPLOYED / 365.25 + (now - 60) / 12)
    x = np.column_stack([
        (now - (active > 0).argmax(1)[who]) / 12,
        np.maximum.accumulate(worst, axis=1)[who, now - 1],
        late_months[who, now + 12] - late_months[who, now],
        np.minimum(now - last_late[who, now - 1], 99),
        active[who, now - 1],
        np.where(employed > 0, employed, np.nan),
        cards.FLAG_OWN_REALTY == "Y",
        cards.FLAG_OWN_CAR == "Y",
    ])
    y = (~cards.ID.isin(bad)).to_numpy().astype(int)
    return folds_and_final(x, y, who, [1, -1, -1, 1, 0, 1, 1, 1])


def five_folds(person):
    fold = np.random.default_rng(1).permutation(person.max() + 1)[person] % 5
    return [fold == k for k in range(5)]


def folds_and_final(x, y, person, directions, weight=None):
    auc = cross_validate(x, y, person, directions, five_folds(person), weight)
    fit(x, y, person, directions, weight)
    return {"rows": len(y), "auc": auc}


def read_survey(path, columns):
    def read(file):
        return pd.read_csv(file, usecols=lambda name: name in columns, low_memory=False)

    if path.suffix != ".zip":
        return read(path)
    with zipfile.ZipFile(path) as archive:
        return read(archive.open(archive.namelist()[-1]))


def train_card(folder):
    """Read only the wanted columns of both surveys, five folds by person, final fit."""
    columns = "CaseID caseid2022 weight A1_a A7_a A8_a ppfs1482 ppinc7 GH1 EF7 C4A BK2_f R11 SL6 BNPL3".split()
    years = [read_survey(path, columns) for path in sorted(Path(folder).iterdir())]
    rows = pd.concat([year.assign(who=year.get("caseid2022", year.CaseID)) for year in years], ignore_index=True)
    rows = rows[rows.A7_a == "Yes"]

    def ranked(column, starts):
        ranks = [np.where(column.str.startswith(start, na=False), rank, np.nan) for rank, start in enumerate(starts)]
        return np.fmax.reduce(ranks)

    x = np.column_stack([
        ranked(rows.ppfs1482, ["Very", "Poor", "Fair", "Good", "Excellent"]),
        ranked(rows.ppinc7, ["Less", "$10,", "$25,", "$50,", "$75,", "$100,", "$150,"]),
        rows.GH1.str.startswith("Own"),
        ranked(rows.EF7, ["Under", "$100", "$500", "$1,000", "$2,000"]),
        ranked(rows.C4A, ["Never", "Once", "Some", "Most"]),
        ranked(rows.BK2_f, ["No", "Yes"]),
        (rows[["R11", "SL6", "BNPL3"]] == "Yes").any(axis=1),
    ]).astype(float)
    y = 1 - ((rows.A1_a == "Yes") & (rows.A8_a == "Yes")).to_numpy()
    person = pd.factorize(rows.who.fillna(pd.Series(-1 - rows.index, rows.index)))[0]
    return folds_and_final(x, y, person, [1, 1, 1, 1, -1, -1, -1], rows.weight.to_numpy())


DEBT_BANDS = {"<20%": 15, "20%-<30%": 25, "30%-<36%": 33, "50%-60%": 55, ">60%": 65}


def read_mortgages(folder):
    """Decisions on purchases of a main home."""
    rows = pd.concat(pd.read_csv(path, low_memory=False) for path in Path(folder).iterdir())
    rows = rows[(rows.loan_purpose == 1) & (rows.occupancy_type == 1) & (rows.lien_status != 2) & (rows.action_taken <= 3)]
    rows = rows[~rows.derived_dwelling_category.str.startswith("Multifamily")]
    numbers = [rows.debt_to_income_ratio.replace(DEBT_BANDS), rows.loan_to_value_ratio, rows.income]
    x = np.column_stack([
        *(pd.to_numeric(column, errors="coerce") for column in numbers),
        rows.derived_dwelling_category.str.endswith("Manufactured"),
        *(rows.loan_type == kind for kind in (1, 2, 3)),
    ]).astype(float)
    y = (rows.action_taken != 3).to_numpy().astype(int)
    return x, y, np.arange(len(y)), [-1, -1, 1, -1, 0, 0, 0]


def train_mortgage(folder):
    """Read, five folds, final fit."""
    return folds_and_final(*read_mortgages(folder))


def tune_mortgage(folder):
    """The same, with each of the six fits tuned. They share out the cores, as ours do."""
    x, y, person, directions = read_mortgages(folder)
    tests = five_folds(person)
    jobs = [*(~test for test in tests), slice(None)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        boosters = list(pool.map(lambda rows: fit_tuned(x[rows], y[rows], person[rows], directions), jobs))
    auc = np.mean([held_out_auc(booster, x, y, test) for booster, test in zip(boosters, tests)])
    return {"settings": len(SETTINGS), "auc": float(auc)}


def accuracy(path):
    """AUC on the features and folds that OwnOdds itself used."""
    data = json.loads(Path(path).read_text())
    x = np.array(data["columns"], dtype=float).T
    y, person = np.array(data["good"]), np.array(data["person"])
    tests = [np.isin(np.arange(len(y)), test) for test in data["tests"]]
    # XGBoost's penalties assume weights of about 1.
    weight = np.array(data["weight"]) / np.mean(data["weight"]) if "weight" in data else None
    return {"auc": cross_validate(x, y, person, data["directions"], tests, weight)}


PERSONAL = ["loan_to_income", "annual_income", "loan_amount", "purpose", "housing",
            "employment_years", "credit_history_years", "past_default"]
PURPOSES = ["DEBTCONSOLIDATION", "EDUCATION", "HOMEIMPROVEMENT", "MEDICAL", "PERSONAL", "VENTURE"]


def personal_features(rows):
    return np.column_stack([
        rows.loan_amnt / rows.person_income.clip(lower=1),
        rows.person_income,
        rows.loan_amnt,
        pd.Categorical(rows.loan_intent, PURPOSES).codes,
        pd.Categorical(rows.person_home_ownership, ["MORTGAGE", "OTHER", "OWN", "RENT"]).codes,
        rows.person_emp_length,
        rows.cb_person_cred_hist_length,
        rows.cb_person_default_on_file == "Y",
    ]).astype(float)


def train_personal(path, model):
    rows = pd.read_csv(path, nrows=32_000)
    booster = fit(personal_features(rows), 1 - rows.loan_status.to_numpy(), np.arange(len(rows)),
                  [-1, 1, -1, 0, 0, 1, 1, -1])
    booster.save_model(model)
    return {"trees": booster.num_boosted_rounds()}


def score_personal(model, path, out):
    """The columns of `ownodds score`, from pred_contribs."""
    rows = pd.read_csv(path)
    parts = xgb.Booster(model_file=model).predict(xgb.DMatrix(personal_features(rows)), pred_contribs=True)
    effects, base = parts[:, :-1].astype(float), parts[:, -1].astype(float)
    total = effects.sum(1)
    approval, baseline = (1 / (1 + np.exp(-(z - np.log(4)) / 0.5)) for z in (base + total, base))
    failed = (rows.person_age < 18) | (rows.person_income <= 0) | (rows.loan_amnt > rows.person_income)
    effects *= ((approval - baseline) / np.where(total == 0, 1, total))[:, None]
    rows["approval"] = np.where(failed, np.minimum(approval, 0.01), approval)
    rows["probability"] = 1 / (1 + np.exp(-base - total))
    rows["baseline"] = baseline
    for i, name in enumerate(PERSONAL):
        rows[f"effect_{name}"] = effects[:, i]
    rows["effect_rules"] = rows.approval - approval
    order = effects.argsort(1)[:, :4]
    named = np.where(np.take_along_axis(effects, order, 1) < -0.005, np.array(PERSONAL, dtype=object)[order], "")
    for i in range(4):
        rows[f"reason_{i + 1}"] = named[:, i]
    rows["problem"] = rows["notice"] = ""
    rows.round(6).to_csv(out, index=False)
    return {"rows": len(rows)}


JOBS = (train_card, train_mortgage, tune_mortgage, train_credit_card, accuracy, train_personal, score_personal)

if __name__ == "__main__":
    jobs = {job.__name__: job for job in JOBS}
    print(json.dumps(jobs[sys.argv[1]](*sys.argv[2:])))
