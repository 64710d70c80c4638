"""How many published pairs of paronyms a lookup finds, and how many among its first ten answers.

Each pair is asked both ways round, with all kinds and any grammar. A word that the lexicon lacks is a miss.
"""

from statistics import median

from common import arguments, open_dictionaries, print_table, read_rows


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--misses", action="store_true", help="list the pairs that are not found")
    options = parser.parse_args()
    rows = []
    for code, dictionary in open_dictionaries(options).items():
        pairs = [(first, second) for first, second, *_ in read_rows(options.data / "pairs" / f"{code}.tsv")]
        places, lengths, misses = [], [], []
        for word, other in pairs + [(second, first) for first, second in pairs]:
            answers = dictionary.candidates(word, any_grammar=True)
            # The Russian list writes е for ё.
            spellings = {other, *(reading.word for reading in dictionary.readings(other))}
            place = next((place for place, answer in enumerate(answers) if answer in spellings), None)
            lengths.append(len(answers))
            if place is not None:
                places.append(place)
            elif (word, other) in pairs:
                misses.append("/".join(each + "?" * (each not in dictionary) for each in (word, other)))
        gaps = sum(first not in dictionary or second not in dictionary for first, second in pairs)
        shares = len(places) / len(lengths), sum(place < 10 for place in places) / len(lengths), gaps / len(pairs)
        rows.append((code, len(pairs), *(f"{share:.1%}" for share in shares), median(lengths)))
        if options.misses:
            print(code, *misses, end="\n\n")
    print_table(("", "pairs", "found", "in the first 10", "with an unknown word", "median list"), rows)


if __name__ == "__main__":
    main()
