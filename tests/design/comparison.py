"""The kit's demands over those of the OpenSees model, for flow along x. It needs no OpenSees."""

from tsunami_lib.design import check_building
from tsunami_lib.design.validation import validated

NIL = 0.02  # of the capacity: smaller demands are not compared
GROSS = "Pull-out, before the weight is taken off"
KINDS = (
    "Storey shear",
    "Collapse",
    "Column shear",
    "Girder shear",
    "Column crushing",
    "Overturning: pull-out",
    GROSS,
    "Overturning: bearing",
    "Raft bearing",
    "Foundation beam bending",
    "Foundation beam shear",
)


def ratios(data, model):
    """For each kind of check, a ratio for each storey in which the kit reports it."""
    found = {kind: [] for kind in KINDS}
    checks = [
        check
        for check in check_building(validated(data)).checks
        if check.subject.endswith(", x") and check.ratio is not None
    ]
    for check in checks:
        kind = check.subject.removesuffix(", x")
        if kind == "Collapse":
            kind = "Storey shear"
        elif kind == "Overturning: bearing" and "pile" not in data:
            kind = "Raft bearing"
        theirs = model.get(f"{kind}, {check.place}", model.get(kind))
        if theirs is None or max(theirs, check.demand) <= NIL * check.capacity:
            continue
        nil = NIL * check.capacity * (kind == "Overturning: pull-out")
        found[kind].append(max(check.demand, nil) / max(theirs, nil, 1e-9))
        if nil and (weight := model.get("Net weight on the pulled pile")) and check.demand:
            found[GROSS].append((check.demand + weight) / (theirs + weight))
    if used := [check.ratio for check in checks if check.subject == "Collapse, x"]:
        found["Collapse"].append(max(used) / model["Collapse"])
    return {kind: values for kind, values in found.items() if values}
