"""Which built-in legend a land-cover map follows, from its codes and, between legends that fit those, its name."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.i18n import format_choices, format_list, tr
from ...base.parameter_labels import parameter_label
from ...spatial.zonal.class_maps import ClassMap
from ...tables.legends import COVERS, Legend

FILL_CODES = ("0", "255")  # often outside a clipped map, and not declared as no data
MIN_KNOWN_SHARE = 0.5  # a legend must know the codes of this much of the map
MIN_COUNTRYSIDE_SHARE = 0.05  # a legend that finds less forest and field than this is probably the wrong one
SHARE_TOLERANCE = 1e-9  # shares that differ by no more than rounding are equal
# Patterns for what each product's files are called, in lower case.
FILE_NAME_PATTERNS = {
    "method": "landscape|ландшафт",
    "worldcover": "world.?cover",
    "dynamic_world": r"dynamic|(?<![a-z])dw(?![a-z])",  # dw_2023, but not midwest
    "esri": r"esri|impact|^\d\d[a-z]_20\d\d",  # 38v_20230101-20240101
    "copernicus": "lc100|probav|cgls",
    "corine": "corine|clc",
    "nlcd": "nlcd",
}


def guess_legend(class_map: ClassMap, presets: Mapping[str, Legend], feedback: Feedback) -> Legend:
    """Return the preset that fits a sample of the map's codes.

    Raise `InputError` if none fits, or if several do that would read the map differently. Where the method's own legend
    is the first of those, it is used with a warning.
    """
    sampled_shares = class_map.sampled_shares()
    code_shares = sampled_shares.drop(list(FILL_CODES), errors="ignore")
    code_shares = code_shares / code_shares.sum()
    codes_text = _list_codes(code_shares.index)
    fitting = _fitting_presets(code_shares, presets)
    if not fitting:
        raise InputError(
            tr(
                "“{layer}”: its codes ({codes}) fit no built-in legend. Choose one in {box}, or give {table}.",
                layer=class_map.name,
                codes=codes_text,
                box=parameter_label("LEGEND"),
                table=parameter_label("LEGEND_TABLE"),
            )
        )

    map_names = f"{class_map.name} {class_map.file_name}".casefold()
    fitting_by_name = [preset for preset in fitting if re.search(FILE_NAME_PATTERNS[preset], map_names)]
    best, *others = [presets[preset] for preset in fitting_by_name or fitting]
    alternatives = [legend for legend in others if not _read_alike(best, legend, code_shares.index)]
    if alternatives:
        ambiguity = tr(
            "“{layer}”: its codes ({codes}) fit several legends: {legends}. Choose the right one in {box}.",
            layer=class_map.name,
            codes=codes_text,
            legends=format_choices(legend.name for legend in [best, *alternatives]),
            box=parameter_label("LEGEND"),
        )
        if best is not presets["method"] or "0" in sampled_shares:  # the method has no 0, and Dynamic World's is water
            raise InputError(ambiguity)
        outcome = tr("The first is used.")
        feedback.warn(f"{ambiguity} {outcome}")
    feedback.note(
        tr(
            "“{layer}”: from its codes ({codes}), the legend is guessed to be “{legend}”.",
            layer=class_map.name,
            codes=codes_text,
            legend=best.name,
        )
    )
    return best


def _fitting_presets(code_shares: pd.Series, presets: Mapping[str, Legend]) -> list[str]:
    """Return the presets that know the most of the map, and of those, if any do, the ones that find countryside."""
    known_share = {}
    countryside_share = {}
    for preset, legend in presets.items():
        covers = pd.DataFrame(legend.shares_of(code_shares.index), index=code_shares.index, columns=COVERS)
        is_known = covers["forest"].notna()  # a code that the legend lacks is NaN in every column
        known_share[preset] = code_shares[is_known].sum()
        countryside_share[preset] = code_shares @ covers[["forest", "ploughed", "unploughed"]].sum(axis=1)

    required_share = max(max(known_share.values()) - SHARE_TOLERANCE, MIN_KNOWN_SHARE)
    fitting = [preset for preset in presets if known_share[preset] >= required_share]
    plausible = [preset for preset in fitting if countryside_share[preset] >= MIN_COUNTRYSIDE_SHARE]
    return plausible or fitting


def _read_alike(legend: Legend, other: Legend, codes: Sequence[str]) -> bool:
    """Return whether two legends give these codes the same covers."""
    return np.allclose(legend.shares_of(codes), other.shares_of(codes), equal_nan=True)


def _list_codes(codes: Sequence[str]) -> str:
    """Return the codes for a message, with the shorter first so that numbers come in order."""
    texts = [str(code) for code in codes]
    texts.sort(key=lambda text: (len(text), text))
    return format_list(texts)
