"""Monthly flux along a tree of reaches, with first-order settling. Numbers in brackets are the source's equations.

Arrays are months × reaches. Diffuse load enters evenly along a reach's banks; all other load enters at its top.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import exprel

from ...base.arrays import Array
from ..catchments import ByName
from ..network import OUTLET, Network
from ..units import G_PER_T

SECONDS_PER_MONTH = 2.6e6  # the source's figure, for every month
DISPERSION_LENGTH_IN_WIDTHS = 1.5  # the dispersion coefficient over the velocity is 1.5·B
RIVER_SOURCES = ("diffuse", "natural", "point")


class Channel(NamedTuple):
    """The size and the settling rate of each reach: the source's l, B, H and r."""

    length_m: Array
    width_m: Array
    depth_m: Array
    settling_per_s: Array


class DeliveryRatios(NamedTuple):
    """The shares of a load that get to the end of a reach."""

    from_top: Array
    from_banks: Array  # of a load that enters evenly along it


def flux_g_s(month_t: Array) -> Array:
    """Return the mean flux of one month's load (13–15)."""
    return month_t * G_PER_T / SECONDS_PER_MONTH


def annual_load_t(monthly_g_s: Array) -> Array:
    """Return the year's load of twelve monthly fluxes."""
    return monthly_g_s.sum(axis=0) * SECONDS_PER_MONTH / G_PER_T


def delivery_ratios(channel: Channel, discharge_m3_s: Array) -> DeliveryRatios:
    """Return the shares of a load that do not settle in each reach (17, 18).

    The source has

        λ = −1/(3B) + √(1/(3B)² + r/(1.5·B·v))
        from the top: e^(−λl)        from the banks: v/(r·l)·(e^(λl) − 1)·e^(−λl)

    Here λ is written as r/v times a dispersion factor, which tends to 1 as r tends to 0. That takes no small difference
    and forms no large exponential, so it holds with no settling and for very long reaches.
    """
    velocity_m_s = discharge_m3_s / (channel.width_m * channel.depth_m)
    settling_per_m = channel.settling_per_s / velocity_m_s  # r/v
    dispersion_length_m = DISPERSION_LENGTH_IN_WIDTHS * channel.width_m  # 1.5·B
    advection_per_m = 1 / (2 * dispersion_length_m)  # 1/(3B)
    root_per_m = np.sqrt(advection_per_m**2 + settling_per_m / dispersion_length_m)
    dispersion_factor = 1 / (dispersion_length_m * (advection_per_m + root_per_m))
    exponent = settling_per_m * dispersion_factor * channel.length_m  # λl
    # exprel(x) is (eˣ − 1)/x.
    return DeliveryRatios(from_top=np.exp(-exponent), from_banks=dispersion_factor * exprel(-exponent))


def local_outflow_g_s(inflow_g_s: ByName, delivery: DeliveryRatios) -> ByName:
    """Return, by source, what leaves each reach of the load from its own catchment."""
    outflow_g_s = {}
    for source, source_g_s in inflow_g_s.items():
        delivered_share = delivery.from_banks if source == "diffuse" else delivery.from_top
        outflow_g_s[source] = source_g_s * delivered_share
    return outflow_g_s


def routed_outflow_g_s(network: Network, local_g_s: ByName, delivery: DeliveryRatios) -> ByName:
    """Return, by source, what leaves each reach: its local outflow, and what is left of all from upstream (16)."""
    stacked_g_s = np.array(list(local_g_s.values()))  # sources × months × reaches
    routed_g_s = network.route(stacked_g_s, delivery.from_top)
    return dict(zip(local_g_s, routed_g_s))


def drains_to_section(network: Network, section: int) -> Array:
    """Return a mask of the section's reach and all the reaches above it."""
    is_section = np.arange(len(network)) == section
    return network.nearest_marked_downstream(is_section) == section


def delivery_to_section(network: Network, section: int, delivery: DeliveryRatios) -> Array:
    """Return the share of each reach's outflow that passes the end of the reach `section`; 0 if it is not above it."""
    is_section = np.arange(len(network)) == section
    cut_at_section = Network(np.where(is_section, OUTLET, network.downstream))
    through_next_reach = np.where(is_section, 1.0, delivery.from_top[..., network.downstream])
    return np.where(drains_to_section(network, section), cut_at_section.product_to_outlet(through_next_reach), 0.0)
