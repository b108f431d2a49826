"""Force tables that look like the programs' exports, and short ways to read them."""

import io

import openpyxl
import pytest
from building import beam, project

import rcrules

TONF = 9.80665
SECTIONS = {"end": {}, "mid": {}}
COLUMN = {"id": "C1", "type": "column", "b": 500, "h": 600, "fck": 30, "fy": 400, "cover": 40}
COLUMN |= {"bars": "12-4-D25", "ties": "D10@300"}
WALL = {"id": "W1", "type": "wall", "thickness": 200, "length": 3000, "height": 3000, "fck": 27, "fy": 400}
WALL |= {"cover": 20, "vertical": "D13@200", "horizontal": "D10@200", "curtains": 2}

MIDAS = "Elem,Load,Part,Axial (kN),Shear-y (kN),Shear-z (kN),Torsion (kN·m),Moment-y (kN·m),Moment-z (kN·m)\n"
ETABS = (
    "TABLE:  Element Forces - Beams\n"
    "Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location\n"
    ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,\n"
)
FOOTING = {"id": "F1", "type": "footing", "lx": 2400, "ly": 2000, "h": 500, "column": "500x500", "elements": [8]}
FOOTING |= {"fck": 24, "fy": 400, "cover": 75, "bars_x": "D19@150", "bars_y": "D19@150", "allowable_bearing": 300}
NODES = "Node,Load,FX (kN),FY (kN),FZ (kN),MX (kN*m),MY (kN*m),MZ (kN*m)\n"
REACTIONS = {
    "MIDAS": (
        "8",
        NODES + "8,cLCB1,1,2,600,4,5,0\n\nSUMMATION OF REACTION FORCES PRINTOUT\n,Load,FX,FY,FZ\n,cLCB1,1,2,600\n",
    ),
    "ETABS": (
        "Base/8",
        "TABLE:  Joint Design Reactions\nStory,Label,Unique Name,Output Case,Case Type,FX,FY,FZ,MX,MY,MZ\n"
        ",,,,,kN,kN,kN,kN-m,kN-m,kN-m\nBase,8,77,U1,Combination,1,2,600,4,5,0\n",
    ),
    "older ETABS": (
        "Base/8",
        "Story,Joint Label,Unique Name,Load Case/Combo,FX,FY,FZ,MX,MY,MZ\n,,,,N,N,N,N-mm,N-mm,N-mm\n"
        "Base,8,77,LCB1,1e3,2e3,6e5,4e6,5e6,0\n",
    ),
    "SAP2000": (
        "8",
        "Joint,OutputCase,CaseType,F1,F2,F3,M1,M2,M3\nText,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n"
        "8,U1,Combination,1,2,600,4,5,0\n",
    ),
}


def workbook(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def midas(*rows):
    """Rows of element, load, part and moment."""
    return MIDAS + "".join(f"{element},{load},{part},0,0,0,0,{moment},0\n" for element, load, part, moment in rows)


def etabs(*rows, label="B1"):
    """Rows of 'case,type,step', station, and forces by ETABS' names."""
    names = ("P", "V2", "V3", "T", "M2", "M3")
    lines = (
        f"L1,{label},7,{load},{station},{','.join(str(forces.get(k, 0)) for k in names)},7,0,"
        for load, station, forces in rows
    )
    return ETABS + "\n".join(lines) + "\n"


class Folder:
    """Writes tables, and reads or checks a project with them."""

    def __init__(self, path):
        self.path = path

    def write(self, content, name="forces.csv"):
        (self.path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return self.path / name

    def read(self, table, *members, force_units=None, **keys):
        path = self.write(table) if isinstance(table, str | bytes) else table
        return rcrules.load_project(project(*(members or [beam()]), **keys), forces=path, force_units=force_units)

    def check(self, table, *members, **keys):
        return rcrules.check(self.read(table, *members, **keys))

    def refusal(self, table, *members, **keys):
        with pytest.raises(rcrules.RcrulesError) as caught:
            self.read(table, *members, **keys)
        return str(caught.value)


def rows_of(loaded, section="", kind="factored", member=0):
    return getattr(next(each for each in loaded.members[member].sections if each.name == section).loads, kind)


def values(loaded, name, **where):
    """A force of each row, in kN or kN*m."""
    return (rows_of(loaded, **where).column(name) / (1e3 if name[0] in "PV" else 1e6)).round(4).tolist()


def warnings(loaded):
    return "\n".join(text.en for text in loaded.warnings)


def doubt(loaded, member=0):
    """Why the tables leave the member incomplete, or nothing."""
    reason = loaded.members[member].missing_forces
    return reason.en if reason else ""


def gravity(stations, span=8, load="U1,Combination,", label="B1"):
    """ETABS rows of a fixed span under 30 kN/m."""
    rows = (
        (load, x, {"V2": round(30 * (x - span / 2), 4), "M3": round(15 * x * (span - x) - 30 * span**2 / 12, 4)})
        for x in stations
    )
    return etabs(*rows, label=label)


def body(table):
    """The rows of an ETABS table, to add to another."""
    return table.removeprefix(ETABS)
