"""The mass balance of a pesticide on fields: decay, and wash-off with soil and in solution.

Numbers in brackets are the source's equations.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, ratio

EROSION_CLASSES = ("none", "slight", "moderate", "severe")
DECAY_FORMS = ("decay", "half_life", "t99")
LN_100 = 4.6  # as the source rounds it: 1 % is left after t99, and 1 % lies below the depth H


def decay_rate_per_day(value: Array, form: str) -> Array:
    """Return the first-order decay rate, from a value in one of `DECAY_FORMS`: a rate per day, or a time in days."""
    if form == "half_life":
        return np.log(2) / value
    if form == "t99":
        return LN_100 / value
    return value


def dissolved_share(beta: float, solubility_mg_l: Array, runoff_mm: Array) -> Array:
    """Return the share of the pesticide that an event's runoff dissolves (15)."""
    return beta * np.sqrt(solubility_mg_l) * runoff_mm


class MassBalance(NamedTuple):
    """Where the pesticide goes, as events × fields. After any event, applied = decayed + all washed off + left."""

    solid_kg: Array  # washed off with soil in this event
    dissolved_kg: Array  # washed off in solution in this event
    decayed_kg: Array  # since application
    left_kg: Array


def mass_balance(
    applied_kg: Array,
    decay_per_day: Array,
    days: Array,
    solid_shares: Array,
    dissolved_shares: Array,
    subtract_losses: bool,
) -> MassBalance:
    """Follow the applied pesticide through the events, which must be in order of time.

    Args:
        applied_kg: Erosion classes × fields.
        decay_per_day: For each field.
        days: Since application, as events × fields.
        solid_shares: The shares that leave with soil, as events × erosion classes × fields.
        dissolved_shares: The shares that leave in solution, as events × fields.
        subtract_losses: If false, each event acts on the decayed dose as the source has it, whatever earlier events
            took. It still never takes more than is left.
    """
    balance = MassBalance(
        solid_kg=np.zeros(days.shape),
        dissolved_kg=np.zeros(days.shape),
        decayed_kg=np.zeros(days.shape),
        left_kg=np.zeros(days.shape),
    )
    left_kg = applied_kg
    decayed_kg = np.zeros_like(applied_kg)
    previous_day = 0.0
    for event, day in enumerate(days):
        newly_decayed_kg = left_kg * -np.expm1(-decay_per_day * (day - previous_day))  # (4)
        decayed_kg = decayed_kg + newly_decayed_kg
        left_kg = left_kg - newly_decayed_kg
        previous_day = day

        exposed_kg = left_kg if subtract_losses else applied_kg * np.exp(-decay_per_day * day)
        washed_share = solid_shares[event] + dissolved_shares[event]
        washed_kg = np.minimum(exposed_kg * washed_share, left_kg)
        solid_kg = washed_kg * ratio(solid_shares[event], washed_share)
        left_kg = left_kg - washed_kg

        balance.solid_kg[event] = solid_kg.sum(axis=0)
        balance.dissolved_kg[event] = (washed_kg - solid_kg).sum(axis=0)
        balance.decayed_kg[event] = decayed_kg.sum(axis=0)
        balance.left_kg[event] = left_kg.sum(axis=0)
    return balance
