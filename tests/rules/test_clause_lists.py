"""Every listed clause is accounted for, and every clause that a KDS rule cites is listed."""

import pytest

import rcrules
from rcrules.authoring.clause_lists import every_contents
from rcrules.authoring.clause_numbers import lies_in, places
from rcrules.authoring.coverage import coverage, coverage_text, uses_of
from rcrules.authoring.edition_lookup import every_rule
from rcrules.rulebook import loader

KDS = [name for name in loader.built_in() if name.startswith("kds")]


def kinds(found, standard):
    return {each["clause"]: each for each in found["clauses"] if each["standard"] == standard}


@pytest.mark.parametrize(
    ("citation", "expected"),
    [
        ("4.3.4(2), (3)", ["4 3 4 (2)", "4 3 4 (3)"]),
        ("4.4.2(2)⑤-⑩, (3)④", ["4 4 2 (2)", "4 4 2 (3)"]),
        ("4.3.4(5)-(7)", ["4 3 4 (5)", "4 3 4 (6)", "4 3 4 (7)"]),
        ("4.9 to 4.11", ["4 9", "4 10", "4 11"]),
        ("Eq. 4.11-2, 4.11.2(5)", ["Eq. 4.11 2", "4 11 2 (5)"]),
        ("Eq. 1.7-8 and 1.7-9, Table 4.1-1", ["Eq. 1.7 8", "Eq. 1.7 9", "Table 4.1 1"]),
        ("App. Eq. 3-1", ["App. Eq. 3 1"]),
        ("App.", ["App."]),
        ("", []),
    ],
)
def test_a_citation_names_its_places(citation, expected):
    assert [" ".join(place) for place in places(citation)] == expected


@pytest.mark.parametrize("name", KDS)
def test_no_clause_is_unaccounted_for(name):
    found = coverage(rcrules.load_edition(name), "en")
    assert {each["kind"] for each in found["clauses"]} >= {"encoded", "left_out", "no_check"}
    assert [(each["standard"], each["clause"]) for each in found["unaccounted"]] == []


@pytest.mark.parametrize("name", KDS)
def test_every_clause_that_is_cited_is_listed(name):
    edition = rcrules.load_edition(name)
    citations = {citation for _, citation in uses_of(edition)} | {each.citation for each in edition.left_out}
    strays = []
    for citation in (each for each in citations if each.standard.startswith("KDS")):
        contents = next((each for each in every_contents() if each.is_cited_by(citation)), None)
        found = places(citation.clause)
        if not contents or not all(map(contents.has, found)) or (citation.clause and not found):
            strays.append(str(citation))
    assert sorted(strays) == []


def test_the_lists_name_real_rules_and_no_clause_twice():
    names = {rule.name for name in KDS for rule in every_rule(rcrules.load_edition(name))}
    for contents in every_contents():
        assert {name for entry in contents.clauses.values() for name in entry.by} - names == set()
        listed = [place for clause in contents.clauses for place in contents.places_of(clause)]
        assert [a for i, a in enumerate(listed) for b in listed[:i] if lies_in(a, b) or lies_in(b, a)] == []


def test_a_clause_follows_the_rules_that_cite_it(tmp_path):
    path = tmp_path / "office.yaml"
    path.write_text(
        "extends: kds-2022\nremove: [wall.bar_spacing, basement_wall.bar_spacing]\nchecks:\n"
        "  wall.openings: {standard: KDS 14 20 72, version: '2021', clause: 4.4(1), require: h >= 100*mm}\n"
    )
    before, after = (coverage(rcrules.load_edition(name), "en") for name in ("kds-2022", path))
    assert [kinds(each, "KDS 14 20 72")["4.2(5)"]["kind"] for each in (before, after)] == ["encoded", "unaccounted"]
    assert [kinds(each, "KDS 14 20 72")["4.4"]["kind"] for each in (before, after)] == ["left_out", "encoded"]
    assert kinds(after, "KDS 14 20 72")["4.4"]["in_part"]
    assert any("unaccounted" in line and "4.2(5)" in line for line in coverage_text(after))


def test_a_building_takes_the_standards_that_go_with_its_code():
    plain, building = (coverage(rcrules.load_edition(name), "ko") for name in ("kds-2022", "kds-2022-building"))
    assert kinds(plain, "KDS 14 20 24")["4.2.1 to 4.2.3"]["title"] == "스트럿"
    assert kinds(building, "KDS 41 17 00")
    assert not kinds(plain, "KDS 41 17 00")


@pytest.mark.parametrize("name", [name for name in loader.built_in() if name not in KDS])
def test_another_code_shows_no_kds_clause_as_its_own(name):
    found = coverage(rcrules.load_edition(name), "en")
    parts = (found[key] for key in ("encoded", "left_out", "no_check", "clauses"))
    assert [each for part in parts for each in part if each["standard"].startswith("KDS")] == []
