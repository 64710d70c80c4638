"""Every row of the detector's word lists does something."""

import pytest

from paronyms.detector.candidates.habits import Habits
from paronyms.lexicons.word_lists import rows_for


@pytest.mark.parametrize("code", ["en", "es", "ru"])
def test_each_habit_is_a_common_confusion(request, code):
    dictionary = request.getfixturevalue(code)
    habits = Habits(dictionary)
    idle = [
        word for word in habits.meant_by if not any(habits.has(word, it.word) for it in dictionary.confusions(word))
    ]
    assert habits.meant_by and idle == []


def test_a_habit_holds_in_all_forms_and_in_one_direction(en):
    assert Habits(en).has("mangers", "managers") and not Habits(en).has("managers", "mangers")


def test_a_language_needs_no_list():
    assert rows_for("de", "habits.txt") == rows_for("en", "no-such-list.txt") == []
