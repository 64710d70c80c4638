import pytest

WORDS = ["word", "world", "work", "ice cream"]


@pytest.mark.parametrize(
    "mark", ["{}. ", "{}) ", "({}) ", "{}.", "{}.\t", "  {}: ", "1. ", "{} ", "{}\t", "{},", "{} - ", "- ", "•\t"]
)
def test_the_marks_of_a_list_are_neither_counts_nor_words(save, read, notes, mark):
    lexicon = read(save("list.txt", "".join(f"{mark.format(n)}{word}\r\n" for n, word in enumerate(WORDS, 1))))
    assert ({entry.name for entry in lexicon.entries}, lexicon.frequencies) == (set(WORDS), None)
    assert any("not counts" in note for note in notes)


@pytest.mark.parametrize(
    "text", ["1. word 30\n2. world 10\n3. work 10", "3 word\n1 world\n1 work", "1\tword\t3\n2\tworld\t1\n3\twork\t1"]
)
def test_true_counts_stay(save, read, text):
    assert read(save("list.txt", text)).frequencies == {"word": 0.6, "world": 0.2, "work": 0.2}


def test_a_few_entries_may_open_with_a_number(save, read):
    assert "1. mai" in {entry.name for entry in read(save("list.txt", "Mai\nJuni\nJuli\n1. Mai")).entries}
