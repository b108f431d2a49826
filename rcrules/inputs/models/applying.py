"""Give a project's members what the model knows of them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rcrules.errors import Problem
from rcrules.inputs.forces.messages import some
from rcrules.inputs.members import read_member
from rcrules.inputs.models import messages
from rcrules.inputs.models.coverage import Coverage, Covered, shown_range
from rcrules.inputs.models.differences import Difference, differences_of, scheduled_shapes
from rcrules.inputs.models.faces import Faces
from rcrules.inputs.models.joints import Joints
from rcrules.inputs.models.lengths import Lengths, lengths_of, piece_lengths, typed_length
from rcrules.inputs.models.matching import Match, folded, kind_of, match_members, modelled_line, regroup
from rcrules.inputs.models.runs import Run, runs_by_element
from rcrules.inputs.models.structure import Shape, Structure
from rcrules.inputs.models.supports import has_free_end, is_held_one_way, support_of, weakest
from rcrules.inputs.raw import RawMember
from rcrules.inputs.settings import Settings
from rcrules.members.base import Member
from rcrules.text import Text


def apply_model(
    structure: Structure,
    members: list[Member],
    raw: dict[str, RawMember],
    settings: Settings,
    turned: Collection[str],
    problems: list[Problem],
    warnings: list[Text],
) -> Coverage:
    """Replace each beam and column of `members` with one that has the model's elements and lengths."""
    matches = match_members(structure, members)
    runs = runs_by_element(structure, {pair for match in matches for pair in match.joins})
    scheduled: dict[str, list[Shape]] = {}
    for match in matches:
        regroup(match, runs)
        shapes = scheduled_shapes(match, match.member.id in turned)
        for element in match.elements:
            scheduled.setdefault(element.label, []).extend(shapes)
    faces, coverage = Faces(structure, scheduled), Coverage(structure, settings.units)
    joints = Joints(structure, matches, runs, turned)
    replaced: dict[Member, Member] = {}
    for match in matches:
        lengths, name = lengths_of(match, runs, faces), match.member.id
        differences = differences_of(match, lengths, name in turned)
        coverage.differences += differences
        if match.spans:
            spans = {label: (each.length, each.clear.least) for label, each in lengths.measured.items()}
            coverage.members.append(Covered(name, match.by_section, _sections(match), spans))
        supports = _supports(structure, match, lengths, runs)
        member = replaced[match.member] = _completed(match, lengths, supports, raw[name], settings, problems)
        member.storey = member.storey or _storeys(structure, match)
        notes = list(_readings(structure, match, lengths, supports, settings.units))
        if at_top := joints.values_of(match):
            member.own_values |= {label: member.own_values.get(label, {}) | own for label, own in at_top.items()}
            keys = ", ".join(f"`{key}`" for key in dict.fromkeys(key for own in at_top.values() for key in own))
            notes.append(messages.JOINT.format(file=structure.file, keys=keys))
        for text, decides in _faults(structure, match, lengths, differences):
            (member.model_doubts if decides else notes).append(text)
            warnings.append(Text(f"{name}: {text.en}", f"{name}: {text.ko}"))
        for section in member.sections:
            section.assumptions += notes
    if unmatched := [match.member.id for match in matches if not (match.spans or match.misfits)]:
        warnings.append(messages.UNMATCHED.format(file=structure.file, ids=some(unmatched)))
    coverage.uncovered = _uncovered(structure, scheduled, members)
    warnings += coverage.warnings()
    members[:] = [replaced.get(member, member) for member in members]
    return coverage


def _supports(
    structure: Structure, match: Match, lengths: Lengths, runs: Mapping[str, Sequence[Run]]
) -> dict[str, str]:
    """By span, for a beam that states none."""
    is_open = not (match.line.is_upright or any(match.line.support(each.model) for each in match.member.sections))
    if not (is_open and structure.is_grounded):
        return {}
    own = {label: lengths.measured[label].runs for label in lengths.own}
    return {label: weakest(support_of(structure, run, runs) for run in each) for label, each in own.items()}


def _completed(
    match: Match,
    lengths: Lengths,
    supports: Mapping[str, str],
    raw: RawMember,
    settings: Settings,
    problems: list[Problem],
) -> Member:
    """The lengths are read like typed ones, so that a variant of the member has them too."""
    member, keys = match.member, {key: f"{value!r} mm" for key, value in lengths.whole.items()}
    keys |= {"support": weakest(supports.values())} if supports else {}
    if keys:
        member = read_member(replace(raw, data={**raw.data, **keys}), settings, problems) or member
    if match.by_section or match.is_regrouped:
        member.elements = (*match.spans, *match.absent, *match.misfits)
    for label, own in lengths.own.items():
        values: dict[str, Any] = {"support": supports[label]} if supports else {}
        member.own_values[label] = values | own
    member.piece_lengths |= piece_lengths(match)
    return member


def _storeys(structure: Structure, match: Match) -> str:
    """From the lowest to the highest that its elements are in."""
    own = {element.storey for element in match.elements}
    found = [storey.name for storey in structure.storeys if storey.name in own]
    return "~".join(dict.fromkeys(found[:1] + found[-1:]))


def _sections(match: Match) -> list[str]:
    return list(dict.fromkeys(element.section.name for element in match.elements))


def _readings(
    structure: Structure, match: Match, lengths: Lengths, supports: Mapping[str, str], system: str
) -> Iterator[Text]:
    file, measured = structure.file, lengths.measured
    if match.by_section:
        yield messages.BY_SECTION.format(file=file, sections=some(_sections(match)), labels=some(list(match.spans)))
    elif match.is_regrouped:
        yield messages.JOINED.format(file=file, labels=some([label for label in match.spans if "+" in label]))
    for key in lengths.whole:
        values = [own[key] for own in lengths.own.values()]
        yield messages.TAKEN[key].format(file=file, values=shown_range(values, system))
    for support in dict.fromkeys(supports.values()):
        labels = some([label for label, own in supports.items() if own == support])
        yield messages.SUPPORT.format(file=file, support=support, labels=labels)
    if extended := [label for label in lengths.own if measured[label].is_extended]:
        yield messages.EXTENDED.format(file=file, labels=some(extended))
    if match.line.is_upright and match.line.length_keys[0] in lengths.whole:
        one_way = [label for label in measured if any(is_held_one_way(structure, r) for r in measured[label].runs)]
        if one_way:
            yield messages.ONE_WAY.format(file=file, labels=some(one_way))


def _faults(
    structure: Structure, match: Match, lengths: Lengths, differences: Sequence[Difference]
) -> Iterator[tuple[Text, bool]]:
    """Each with whether the verdict may turn on it."""
    member, line, file = match.member, match.line, structure.file
    key, clear_key = line.length_keys
    models = [section.model for section in member.sections]
    if match.misfits:
        text = messages.MISFIT.format(file=file, labels=some(match.misfits), kind=kind_of(line))
        yield text, not typed_length(member, key)
    is_typed = typed_length(member, key) or any(map(line.has_several_spans, models))
    lacking = [*match.absent, *(label for label in match.spans if label not in lengths.own)]
    if match.spans and lacking and not is_typed:
        yield messages.NO_LENGTH.format(file=file, labels=some(lacking), key=key), True
    if lengths.is_clear_uncertain:
        # Outside seismic frames a column does not use it, and a beam only where it is nearly deep.
        yield messages.UNCERTAIN_CLEAR.format(file=file, key=clear_key), any(map(line.is_ductile, models))
    if any(line.support(model) not in (None, "cantilever") for model in models):
        overhangs = {label: run for label, each in lengths.measured.items() for run in each.runs if sum(run.held) == 1}
        if overhangs:
            is_sure = structure.is_grounded and any(has_free_end(structure, run) for run in overhangs.values())
            yield messages.CANTILEVER.format(file=file, labels=some(list(overhangs))), is_sure
    sides = {(each.key, each.given, each.modelled) for each in differences}
    if any(key == "b" and ("h", modelled, given) in sides for key, given, modelled in sides):
        yield messages.SWAPPED, False


def _uncovered(
    structure: Structure, covered: Collection[str], members: Sequence[Member]
) -> dict[tuple[str, str], list[str]]:
    """A slab strip or a wall may be modelled as a frame element. A foundation's labels are nodes or columns."""
    loaded = (member for member in members if member.type.components and member.type.reading.elements != "support")
    others = (member for member in loaded if not modelled_line(member.type))
    listed = {piece for member in others for label in member.elements for piece in folded(label).split("+")}
    found: dict[tuple[str, str], list[str]] = {}
    for label, element in structure.elements.items():
        if element.material.kind == "concrete" and label not in covered and folded(label) not in listed:
            found.setdefault((element.section.name, element.kind), []).append(label)
    return found
