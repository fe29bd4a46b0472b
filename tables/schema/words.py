"""The English words that outputs store, and how they are shown. Scripts rely on the stored ones."""

from ...base.i18n import tr, tr_noop

# For each field, the label of each word that it may store.
STORED_WORDS = {
    "scenario": {"baseline": tr_noop("baseline")},
    "p_basis": {"background": tr_noop("background"), "mixed": tr_noop("mixed"), "supplied": tr_noop("supplied")},
    "load_form": {"mineral": tr_noop("mineral forms"), "total": tr_noop("all forms")},
    "status": {
        "found": tr_noop("found"),
        "two_waves": tr_noop("two waves"),
        "given": tr_noop("given"),
        "gaps": tr_noop("gaps"),
        "no_flood": tr_noop("no flood"),
    },
    "verdict": {
        "safe": tr_noop("within both limits"),
        "over_n": tr_noop("over the N limit"),
        "over_p": tr_noop("over the P limit"),
        "over_both": tr_noop("over both limits"),
    },
}


def display_text(field: str, value: object) -> str:
    """Return a field's stored word as its label in the user's language, and any other value as plain text."""
    labels = STORED_WORDS.get(field, {})
    word = str(value)
    if word in labels:
        return tr(labels[word])
    return word
