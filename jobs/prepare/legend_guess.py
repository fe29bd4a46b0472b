"""Which built-in legend a land-cover map follows, from its codes."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ...spatial.zonal.class_maps import ClassMap
from ...tables.legends import COVERS, Legend

FILLERS = ("0", "255")  # often outside a clipped map, and not declared as no data
LEAST_KNOWN_SHARE, LEAST_RURAL_SHARE = 0.5, 0.05
# What the products' files are called. It decides only between legends that fit the codes.
FILE_NAMES = {
    "method": "landscape|ландшафт",
    "worldcover": "world.?cover",
    "dynamic_world": r"dynamic|(?<![a-z])dw(?![a-z])",
    "esri": r"esri|impact|^\d\d[a-z]_20\d\d",
    "copernicus": "lc100|probav|cgls",
    "corine": "corine|clc",
    "nlcd": "nlcd",
}


def guessed_legend(cover: ClassMap, presets: Mapping[str, Legend], feedback: Feedback) -> Legend:
    seen = cover.sampled_shares()
    shares = seen.drop(list(FILLERS), errors="ignore")
    shares = shares / shares.sum()
    codes = sorted(map(str, shares.index), key=lambda code: (len(code), code))
    about = {"layer": cover.name, "codes": format_list(codes), "box": parameter_label("LEGEND")}
    if not (fitting := _fitting(shares, presets)):
        raise InputError(
            tr(
                "“{layer}”: its codes ({codes}) fit no built-in legend. Choose one in {box}, or give {table}.",
                table=parameter_label("LEGEND_TABLE"),
                **about,
            )
        )
    named = [
        preset for preset in fitting if re.search(FILE_NAMES[preset], f"{cover.name} {cover.file_name}".casefold())
    ]
    best, *rivals = (presets[preset] for preset in named or fitting)
    rivals = [
        other
        for other in rivals
        if not np.allclose(*(each.shares_of(shares.index) for each in (best, other)), equal_nan=True)
    ]
    if rivals:
        doubt = tr(
            "“{layer}”: its codes ({codes}) fit several legends: {legends}. Choose the right one in {box}.",
            legends=format_choices(each.name for each in (best, *rivals)),
            **about,
        )
        if best is not presets["method"] or "0" in seen:  # the method has no 0, and Dynamic World's is water
            raise InputError(doubt)
        feedback.warn(f"{doubt} {tr('The first is used.')}")
    feedback.note(
        tr("“{layer}”: from its codes ({codes}), the legend is guessed to be “{legend}”.", legend=best.name, **about)
    )
    return best


def _fitting(shares: pd.Series, presets: Mapping[str, Legend]) -> list[str]:
    """Those that know the most of the map, unless they alone would leave it with no fields or forest."""
    covers = {
        preset: pd.DataFrame(legend.shares_of(shares.index), shares.index, COVERS) for preset, legend in presets.items()
    }
    known = {preset: shares[each["forest"].notna()].sum() for preset, each in covers.items()}
    fitting = [preset for preset in presets if known[preset] >= max(max(known.values()) - 1e-9, LEAST_KNOWN_SHARE)]
    rural = {preset: shares @ covers[preset][["forest", "ploughed", "unploughed"]].sum(axis=1) for preset in fitting}
    return [preset for preset in fitting if rural[preset] >= LEAST_RURAL_SHARE] or fitting
