"""One column and the flat slab around it."""

from rcrules.members.base import Layout, MemberType, Scope
from rcrules.members.flat_slab import cells
from rcrules.members.flat_slab.drop import STRENGTH
from rcrules.members.flat_slab.model import FlatSlab
from rcrules.members.loads import DIRECTED_CASES
from rcrules.members.parts.cover import cover_scope
from rcrules.members.parts.development import development_scope
from rcrules.members.parts.layer_cells import STRIP_COLUMNS, Layer, LoadedSlab
from rcrules.members.reading import Reading
from rcrules.text import Text

MEMBER_TYPE = MemberType(
    name="flat_slab",
    title=Text("Flat slab", "무량판"),
    model=FlatSlab,
    components=cells.COMPONENTS,
    scopes={
        "section": Scope(Layout(LoadedSlab, cells.cut_whole), by_part=False),
        "perimeter": Scope(cells.perimeter_layout()),
        "perimeter_without_top_steel": Scope(cells.perimeter_layout(without_top_steel=True)),
        "column": Scope(cells.column_layout()),
        "column_without_rings": Scope(cells.column_layout(without_rings=True)),
        "moment": Scope(cells.MOMENTS),
        "face": Scope(Layout(Layer, cells.cut_faces, STRIP_COLUMNS, (STRENGTH,), per_width=True)),
        "direction": Scope(Layout(Layer, cells.cut_shear, STRIP_COLUMNS, per_width=True)),
        "through": Scope(Layout(cells.ThroughBars, cells.cut_through_bars)),
        "cover": cover_scope(cells.covers),
        "bars": development_scope(cells.anchored),
    },
    shared_names=("flexure", "layers"),
    reading=Reading(size_keys={"thickness": "h"}),
    main_components=("P",),
    main_exceptions=DIRECTED_CASES,
)
