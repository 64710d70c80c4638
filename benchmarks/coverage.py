"""The share of a treebank's content words, names aside, that each dictionary knows."""

from collections import Counter

from common import arguments, open_dictionaries, print_table, read_rows

CONTENT = {"NOUN", "VERB", "ADJ", "ADV"}


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--misses", action="store_true", help="list the commonest unknown words")
    options = parser.parse_args()
    rows = []
    for code, dictionary in open_dictionaries(options).items():
        (treebank,) = (options.data / "treebanks").glob(f"{code}_*.conllu")
        tokens = (row[1] for row in read_rows(treebank) if len(row) == 10 and row[3] in CONTENT)
        words = Counter(token.lower() for token in tokens if any(map(str.isalpha, token)))
        unknown = Counter({word: count for word, count in words.items() if word not in dictionary})
        known = 1 - unknown.total() / words.total(), 1 - len(unknown) / len(words)
        rows.append((code, f"{words.total():,}", *(f"{share:.1%}" for share in known)))
        if options.misses:
            print(code, *(word for word, _ in unknown.most_common(150)), end="\n\n")
    print_table(("", "content words", "known", "known, each word once"), rows)


if __name__ == "__main__":
    main()
