"""From a lexicon to a dictionary file, stage by stage."""

import os
from collections.abc import Iterable

import numpy as np

from ..files.container_writer import Section, write_container
from ..files.progress import Progress, quiet
from ..lexicons.entries import Entry, Lexicon
from ..lexicons.frequency import WORDFREQ, word_frequencies
from ..lexicons.languages import find_language
from ..lexicons.partners import WordOrder
from ..lookup.format import DICTIONARY, HAS_CONFUSIONS, IS_OFFENSIVE, KIND_FIELDS, kind_bits
from ..lookup.morphs import Split
from ..lookup.ranking import IN_A_PLAIN_LIST, WEIGHTS, WITH_SIMILAR, WITHOUT_SOUNDS, Ranking
from ..lookup.tries import Trie
from .annotations import MeaningTable, annotation_sections, offensive_forms
from .arrays import Ids
from .collector import collector_paused
from .common import CommonTable
from .edges import deflated_sections, ranked_sections
from .entry_table import EntryTable
from .forms import FormIndex
from .letters import letter_sections
from .links import Linker, Links
from .listed import added_forms, excluded_lemmas
from .literal import literal_pairs
from .mining import mine_partners
from .morphemic import morphemic_pairs, split_entries, split_sections
from .near_forms import near_form_pairs
from .pronunciations import choose_sounds
from .rivals import paired_entries
from .similar import similar_sections
from .sound import homophones, sound_pairs
from .tries import trie_of, trie_sections
from .usage import UsageWriter

STAGES = 5


@collector_paused()
def compile_dictionary(
    lexicon: Lexicon, path: str | os.PathLike[str], progress: Progress = quiet, *, edition: int = 0
) -> None:
    """Find a lexicon's paronyms and write them to one file. The same lexicon always gives the same bytes.

    `edition` marks a default dictionary, which a later release may compile again in the cache.
    """
    language = find_language(lexicon.language)
    merged = language.merged_letters if language else {}
    weights = WEIGHTS | (language.weights if language else {} if lexicon.pronunciations else WITHOUT_SOUNDS)
    sources = [*lexicon.sources, *(language.sound_sources if language else ())]
    frequencies = word_frequencies(lexicon.language) if lexicon.frequencies is None else lexicon.frequencies
    if frequencies and lexicon.frequencies is None:
        sources.append(WORDFREQ)

    progress("indexing word forms")
    table = EntryTable(lexicon)
    forms = FormIndex(table, merged, frequencies, lexicon.lexeme_counts)
    excluded = excluded_lemmas(table, forms, lexicon)
    linker = Linker(table, excluded)
    offensive = offensive_forms(table, forms, [*lexicon.offensive, *(language.offensive() if language else ())])

    if "similar" in lexicon.options:
        progress("finding similar names")
        weights |= WITH_SIMILAR
    similar = similar_sections(table, forms, lexicon, excluded)

    progress("finding literal paronyms")
    linker.add_names("literal", literal_pairs(table.names, merged))
    near_forms = linker.near_form_links(near_form_pairs(table, forms, merged))

    progress("finding sound paronyms")
    sounds = choose_sounds(lexicon, language, table.names)
    if sounds.transcribe:
        linker.add_names("sound", sound_pairs(table.names, sounds.transcribe))
    same_sound = _pair_trie(homophones(table, forms, sounds.transcribe) if sounds.transcribe else ())

    progress("finding morphemic paronyms")
    splits: list[Split | None] = [None] * len(table)
    if language:
        splits = split_entries(table, forms.entry_frequencies, language.affixes)
        pairs = morphemic_pairs(table, splits, forms.entry_frequencies, language.affixes)
        linker.add_entries("morphemic", pairs, language.kin_keeps_grammar)

    same_class, other_class = linker.finish()
    mined = {}
    if lexicon.corpus:
        progress("mining partners")
        paired = paired_entries((same_class, other_class, near_forms), lexicon, forms)
        mined = mine_partners(lexicon.corpus, table, forms, lexicon.language, *paired)

    progress("ranking and writing")
    meanings = MeaningTable()
    common = CommonTable(table, forms, lexicon, meanings, excluded)
    is_bare = not (lexicon.added_pairs or common.forms or lexicon.capitals or similar)
    plain = is_bare and all(entry == Entry.single(entry.stem) for entry in table.entries)
    weights |= IN_A_PLAIN_LIST if plain else {}
    usage = UsageWriter(table, forms, lexicon, merged, language.word_order if language else WordOrder(), mined)
    rank_frequencies = forms.entry_frequencies.astype(np.int16)
    rank_frequencies[np.array([name in offensive for name in table.names])[table.name_ids]] = -1
    metadata = {
        "language": lexicon.language,
        "sources": [source._asdict() for source in dict.fromkeys(sources)],
        "options": lexicon.options,
        "counts": {"entries": len(table), "forms": len(forms.trie), "pairs": len(same_class)},
        "categories": table.categories,
        "slots": table.slots,
        "alphabet": forms.alphabet,
        "stem_letters": table.stem_letters,
        "merged_letters": merged,
        "weights": weights,
        "plain": plain,
        "forms_are_names": table.is_uninflected,
        "sound_version": sounds.version,
        "kin_keeps_grammar": bool(language and language.kin_keeps_grammar),
        "rules": [rule.name for rule in lexicon.confusion_rules],
        "phrases": common.phrases,
        "edition": edition,
        "for_spelling": lexicon.for_spelling and bool(frequencies),
        **usage.metadata(),
    }
    ranking = Ranking(weights)
    sections = {
        **table.sections(),
        **forms.sections({HAS_CONFUSIONS: forms.twin_keys(common.forms), IS_OFFENSIVE: offensive}),
        **letter_sections(forms, merged),
        **split_sections(splits),
        # An inflected language needs the room for its forms.
        **_edge_sections(same_class, other_class, rank_frequencies, ranking, deflate=not table.is_uninflected),
        **ranked_sections(
            "near_forms", near_forms, rank_frequencies[: len(table) * (not table.is_uninflected)], ranking
        ),
        **common.sections(merged, sounds.transcribe, splits),
        **annotation_sections(table, forms, lexicon, meanings, common.glosses),
        **usage.sections(),
        **trie_sections("homophones", same_sound),
        **trie_sections("listed", _pair_trie(added_forms(table, forms, lexicon.added_pairs))),
        **similar,
        "excluded": excluded,
    }
    write_container(path, DICTIONARY, metadata, sections)


def _edge_sections(
    same_class: Links, other_class: Links, frequencies: Ids, ranking: Ranking, deflate: bool
) -> dict[str, Section]:
    shift, mask = KIND_FIELDS["literal"]
    one_letter = same_class[same_class & mask << shift == kind_bits("literal", 1)]
    sections = ranked_sections("one_letter", one_letter, frequencies, ranking)
    for name, links in (("same_class", same_class), ("other_class", other_class)):
        if deflate:
            sections |= deflated_sections(name, links, len(frequencies))
        else:
            sections |= ranked_sections(name, links, frequencies, ranking)
    return sections


def _pair_trie(pairs: Iterable[tuple[str, str]]) -> Trie:
    return trie_of(sorted({f"{word}\t{other}" for word, other in pairs}))
