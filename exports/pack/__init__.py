"""The common confusions as one small JSON file, with a reader in JavaScript. docs/javascript.md has the format."""

import json
from collections.abc import Iterator
from os.path import commonprefix

from ...lookup import normalize
from ...lookup.listing import merged_letters
from ...lookup.usage import RELATIONS, Usage
from ..asset_files import asset
from ..credits import credit_lines
from ..job import Job
from .confusions import confusion_tables
from .decision import RULES
from .lexicon import lexicon_tables, words_in
from .tables import Table

FORMAT = 1
READER_FILES = ("paronyms.mjs", "paronyms.d.mts")


def pack_lines(job: Job) -> Iterator[str]:
    dictionary, endings, usages = job.dictionary, Table[str](), Table[Usage]()
    company = dictionary.company
    confusions, checked_forms = confusion_tables(job, endings, usages)
    wrong = company.table.wrong_phrases()
    texts = [side for usage in usages for it in usage.partners for side in (it.before, it.after)]
    texts += (side for it in wrong for side in (it.before, it.wrong, it.after))
    needed = checked_forms.union(*(words_in(normalize(text)) for text in set(texts)))
    pack = {
        "format": FORMAT,
        "language": dictionary.language,
        "credits": credit_lines(dictionary),
        "merged": merged_letters(dictionary),
        "rules": RULES,
        **confusions,
        "relations": RELATIONS,
        "usages": list(map(_usage_row, usages)),
        "wrong": wrong,
        **lexicon_tables(job, needed, endings),
        "endings": list(endings),
    }
    yield json.dumps(pack, ensure_ascii=False, separators=(",", ":"))


def reader_files() -> dict[str, str]:
    return {name: asset(name) for name in READER_FILES}


def _usage_row(usage: Usage) -> list[str]:
    """Give the stem of the word's forms, and then each partner as its relation's digit and `before~ending~after`."""
    stem = commonprefix([it.form for it in usage.partners])
    return [stem] + [
        f"{RELATIONS.index(it.relation)}{it.before}~{it.form[len(stem) :]}~{it.after}".rstrip("~")
        for it in usage.partners
    ]
