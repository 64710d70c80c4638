"""The expansion of Hunspell dictionaries, against Hunspell itself."""

import os
import random
import resource
import subprocess
from itertools import product
from pathlib import Path

import pytest
import wordfreq

from paronyms.lexicons.user.recipe import Recipe, prepare_lexicon
from paronyms.lookup import ParonymsError

AFFIXES = """\
SET UTF-8
NEEDAFFIX n
FORBIDDENWORD f
CIRCUMFIX c
ONLYINCOMPOUND o
PFX U Y 1
PFX U 0 un .
PFX R N 1
PFX R 0 re .
PFX G Y 1
PFX G 0 ge/c .
SFX T Y 1
SFX T 0 t/cG .
SFX S Y 2
SFX S y ies [^aeiou]y
SFX S 0 s [^y]
SFX E Y 1
SFX E 0 er/S .
"""
STEMS = "7\nlock/URSE\nrock/ST\nfly/S\nply/S\nkin/nS\nth/o\nunlocker/f\n"


def forms(lexicon):
    return {form for entry in lexicon.entries for form in entry.forms()}


@pytest.fixture
def accepted(program):
    def accepted(dictionary, words):
        command = [program("hunspell"), "-i", "utf-8", "-G", "-d", dictionary.removesuffix(".dic")]
        options = {"encoding": "utf-8", "env": os.environ | {"LC_ALL": "C.UTF-8"}}
        return set(subprocess.check_output(command, input="\n".join(words), **options).split())

    return accepted


def test_the_forms_are_just_those_that_hunspell_accepts(save, read, accepted):
    save("xx.aff", AFFIXES)
    path = save("xx.dic", STEMS)
    parts = ["", "un", "re", "ge"], ["lock", "rock", "fl", "pl", "kin", "th"], ["", "y", "er", "t"], ["", "s", "ies"]
    assert forms(read(path)) == accepted(path, map("".join, product(*parts))) >= {"unlockers", "gerockt", "kins"}


def test_suffixes_are_slots_and_prefixes_make_new_words(save, build):
    save("xx.dic", STEMS)
    dictionary = build(save("xx.aff", AFFIXES))
    assert dictionary.candidates("flies") == ["plies"]
    assert dictionary.candidates("locks")[0] == "rocks"
    assert "unlock" in dictionary.candidates("lock")
    assert "locks" not in dictionary.candidates("lock", any_grammar=True)


def test_the_declared_encoding_is_used(save, read):
    save("ru.aff", "SET KOI8-R\nSFX A Y 1\nSFX A 0 ы .\n".encode("koi8-r"))
    assert forms(read(save("ru.dic", "1\nкот/A\n".encode("koi8-r")))) == {"кот", "коты"}


@pytest.fixture
def real_slice(save):
    """Save some stems of an installed dictionary: a random sample, and those that are named."""

    def real_slice(name, count, *stems):
        source = Path("/usr/share/hunspell", name + ".dic")
        if not source.exists():
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{source} is not installed")
        lines = [line for line in source.read_bytes().splitlines()[1:] if not line.startswith(b"\t")]
        named = {stem.encode() for stem in stems}
        kept = [line for line in lines if line.split(b"/")[0] in named] + random.Random(2).sample(lines, count)
        save("a.aff", source.with_suffix(".aff").read_bytes())
        return save("a.dic", b"\n".join([b"%d" % len(kept), *kept]))

    return real_slice


@pytest.mark.parametrize(
    "name", ["de_DE", "en_US", "es_ES", "fr_FR", "it_IT", "nl", "pl_PL", "pt_BR", "ru_RU", "uk_UA"]
)
def test_real_dictionaries_give_the_words_that_hunspell_accepts(real_slice, read, accepted, name):
    path = real_slice(name, 1500)
    lexicon = read(path)
    small = [entry for entry in lexicon.entries if (entry.lemma, entry.category.pos) not in lexicon.capitals]
    made = {form for entry in small for form in entry.forms() if form.isalpha()}
    assert len(made) > 800
    sample = random.Random(3).sample(sorted(made), 800)
    assert accepted(path, sample) == set(sample)
    assert not [form for form in forms(lexicon) if "-" in (form[0], form[-1])]

    # Where Hunspell would not join words, it accepts no common word that we lack.
    if name not in ("de_DE", "nl"):
        alphabet = set("".join(made))
        common = [word for word in wordfreq.top_n_list(name[:2], 20_000) if alphabet.issuperset(word)]
        assert len(found := accepted(path, common)) > 20
        assert found <= forms(lexicon)


@pytest.mark.parametrize(
    ("name", "stems", "word", "paronym", "absent"),
    [
        ("de_DE", "Seite Saite Haus Häuser häuser", "seiten", "Saiten", "-häuser"),
        ("de_DE", "da dass", "das", "dass", "-da"),
        ("fr_FR", "conjoncture conjecture homme", "conjonctures", "conjectures", "l'homme"),
        ("it_IT", "collisione collusione anno", "collisioni", "collusioni", "quell'anno"),
        ("pt_BR", "comprimento cumprir", "comprimentos", "cumprimentos", "cumpre-me"),
    ],
)
def test_well_known_pairs_are_found_without_elisions_or_clitics(real_slice, build, name, stems, word, paronym, absent):
    dictionary = build(real_slice(name, 0, *stems.split()), language=name[:2])
    assert dictionary.candidates(word)[0] == paronym
    assert absent not in dictionary


def test_french_tags_are_classes(real_slice, build):
    dictionary = build(real_slice("fr_FR", 0, "manger", "ranger", "danger"), language="fr")
    assert dictionary.candidates("rangeait") == ["mangeait"]
    assert "ranger" in dictionary.candidates("danger", any_grammar=True)
    assert [reading.grammar for reading in dictionary.readings("rangeait")] == ["verb, -ait"]


def test_compounds_are_formed_only_if_people_write_them(real_slice, read, accepted):
    path = real_slice("de_DE", 0, "Kranken", "kranken", "Haus", "haus", "Bahn", "hof")
    lexicon = read(path, language="de")
    assert {"krankenhaus", "krankenhäuser", "bahnhof"} <= forms(lexicon)
    assert accepted(path, ["Krankenhof"]) and "krankenhof" not in forms(lexicon)
    assert "Bahnhof" in lexicon.capitals.values()


def test_an_everyday_word_is_not_answered_with_obscure_ones(save, build):
    save("a.aff", "SET UTF-8\n")
    dictionary = build(save("a.dic", "3\ntrabalho\ntrabelho\natrapalho\n"), language="pt")
    assert dictionary.candidates("trabalho") == ["atrapalho"]
    assert "trabelho" in dictionary.candidates("trabalho", any_grammar=True)
    assert dictionary.candidates("trabelho") == ["trabalho"]


def test_forms_count_toward_the_limit_while_they_are_read(save):
    def refuse(count):
        if count > 5:
            raise ParonymsError(f"stopped at {count}")

    save("xx.aff", AFFIXES)
    with pytest.raises(ParonymsError, match="stopped at 8"):
        prepare_lexicon("xx", Recipe([save("xx.dic", STEMS)]), print, check_forms=refuse)


def test_a_missing_or_broken_aff_is_named(save, read):
    with pytest.raises(ParonymsError, match=r"needs xx\.aff"):
        read(save("xx.dic", STEMS))
    with pytest.raises(ParonymsError, match=r"xx\.aff, line 2"):
        read(save("xx.aff", "SET UTF-8\nSFX S Y many\n"))


def test_what_hunspell_never_suggests_is_offensive(save, build, program, notes):
    save("xx.aff", "SET UTF-8\nTRY dglmt\nNOSUGGEST !\nSFX S Y 1\nSFX S 0 s .\nPFX U Y 1\nPFX U 0 un .\n")
    path = save("xx.dic", "5\nbalmo/S\nbalto/SU\nbalgo/SU!\nbaldo/S\nbaldo/!\n")
    command = [program("hunspell"), "-a", "-d", path.removesuffix(".dic")]
    suggested = subprocess.check_output(command, input="ballo", text=True).split(": ")[-1].replace(",", "").split()
    dictionary = build(path)
    assert set(suggested) == {it for it in ("balmo", "balto", "balgo", "baldo") if not dictionary.is_offensive(it)}
    assert set(filter(dictionary.is_offensive, dictionary.forms())) == {"balgo", "balgos", "unbalgo", "unbalgos"}
    assert any("NOSUGGEST" in note for note in notes)


def test_nosuggest_on_a_part_holds_for_the_compound(save, read):
    save("xx.aff", "COMPOUNDFLAG c\nNOSUGGEST !\n")
    lexicon = read(save("xx.dic", "4\nbull/c\ndog/c\nshit/c!\nhole/c\n"), language="en-XX")
    assert "bulldog" in forms(lexicon)
    assert {lemma for lemma, _ in lexicon.offensive} == {word for word in forms(lexicon) if "shit" in word}
    assert {"bullshit", "shithole"} <= forms(lexicon)


def test_flags_may_be_bytes_among_words_in_utf_8(save, read, accepted):
    rules = b"SET UTF-8\n# r\xe9gi\nSFX \xc3 Y 1\nSFX \xc3 0 %b/\xa0 .\nSFX \xa0 Y 1\nSFX \xa0 0 t .\n" % "ék".encode()
    save("xx.aff", rules)
    path = save("xx.dic", b"2\n%b/\xc3\xa0\nlap/\xa0\n" % "ház".encode())
    words = {stem + ending for stem in ("ház", "lap") for ending in ("", "ék", "t", "ékt")}
    assert forms(read(path)) == accepted(path, words) == words - {"lapék", "lapékt"}


def cap_memory():
    """If the refusal ever fails, the build would take all that the machine has."""
    resource.setrlimit(resource.RLIMIT_DATA, (2**31, 2**31))


def test_hungarian_is_refused_for_its_true_reason(run):
    if not os.path.exists(path := "/usr/share/hunspell/hu_HU.dic"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("hunspell-hu is not installed")
    result = run("build", "hu", "--lexicon", path, "-o", "out", "--min-frequency", "3", preexec_fn=cap_memory)
    assert result.returncode == 2 and "far more word forms" in result.stderr and "word list" in result.stderr
