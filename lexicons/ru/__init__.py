"""Russian: OpenCorpora's forms, and sounds by rule."""

from ..confusions import Rule
from ..languages import Language
from .affixes import INVENTORY
from .lexicon import read_lexicon
from .sounds import pronounce, transcribe

LANGUAGE = Language(
    "Russian",
    __name__,
    read_lexicon,
    transcribe,
    pronounce,
    INVENTORY,
    merged_letters={"ё": "е"},
    # Russian speakers mostly confuse words of one root.
    weights={
        "literal": [0, 25, 5],
        "sound": [240, 30],
        "morphemic": [40, 120, 95, 65, 20],
        "traits": [25, 15, 0, 5],
        "same grammar": 10,
        "same initial": 20,
        "telling starts": ["не"],
        "telling ends": ["ся", "лась", "лось", "лись", "тесь", "юсь", "усь"],
        "told apart": -50,
    },
    kin_keeps_grammar=True,
    reads_stress=True,
    confusion_rules=(
        Rule(
            "-тся/-ться",
            ("ться",),
            ("тся",),
            at_end=True,
            same_sound=True,
            glosses=("инфинитив: что делать?", "3-е лицо: что делает?"),
            advice="Задайте вопрос: «что делать?» — пишите -ться, «что делает?» — пишите -тся.",
        ),
        Rule(
            "-н-/-нн-",
            ("нн",),
            ("н",),
            same_sound=True,
            advice="Одно н пишут в кратком причастии и в прилагательном от бесприставочного глагола несовершенного "
            "вида без зависимых слов; два н — в полном причастии и в наречии от него.",
        ),
    ),
)
