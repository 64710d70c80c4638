import random

import pytest

SENTENCES = [
    "He received a large some of money.",
    "It had a large affect on us.",
    "Each node of the tree holds a list of files.",
    "Take a node of what the teacher says.",
    "The children walked home along the river after school.",
    "Nobody knew why the train was late that evening.",
]
SPANISH = "El informe explica los resultados del estudio, pero él no tubo tiempo de leerlo."


@pytest.fixture(scope="session")
def long_text():
    """Make so many paragraphs, of about 35 words each. One in ten is Spanish."""

    def long_text(paragraphs):
        choices = random.Random(paragraphs)
        return "\n\n".join(" ".join(choices.sample(SENTENCES, 4)) if n % 10 else SPANISH for n in range(paragraphs))

    return long_text
