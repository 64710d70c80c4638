"""English affixes and spelling changes, model-written."""

from ..morphology.inventory import COMMON, PRODUCTIVE, RARE, Change, Inventory, Prefixes, Suffixes, read_roots

_VOWELS = "a e i o u y"

INVENTORY = Inventory(
    prefixes=(
        Prefixes(
            PRODUCTIVE,
            """un non over under out mis anti counter super inter hyper hypo semi pseudo ultra multi fore non-
            anti- re- co- pre- post- de- semi- un- ex- sub- over- pro-""",
        ),
        Prefixes(COMMON, "re in im(b,m,p) il(l) ir(r) dis de pre sub trans en em(b,p) post micro macro up"),
        Prefixes(RARE, "be a co mal"),
        Prefixes(
            COMMON,
            """com(b,m,p) con pro ex intra extra contra circum mono poly retro para meta peri epi intro neo infra
            supra dys""",
            learned=True,
        ),
        Prefixes(
            RARE,
            """ab abs(c,t) ad ac(c,q) af(f) ag(g) al(l) an(a,e,i,n,o) ap(p) ar(r) as(s) at(t) col(l) cor(r) dif(f)
            ef(f) ob oc(c) of(f) op(p) per suc(c) suf(f) sug(g) sup(p) sus(c,p,t) sur tran(s) ante ambi bene
            male syn sym(b,m,p) ana apo cata dia endo exo eu enter pur for with bi tri uni""",
            learned=True,
        ),
        Prefixes(4.2, "di(g,l,m,r,s,v) e(d,g,j,l,m,n,r,v) o(mi) se(c,d,g,l,p) su(sp) ec(c,l,s)", learned=True),
    ),
    suffixes=(
        Suffixes("noun", PRODUCTIVE, "ness ment ism ist ship hood ing ization isation"),
        Suffixes("noun", COMMON, "er ee ess ery dom age ful ette eer ling let ster ance man"),
        Suffixes("noun", RARE, "y ry ty ety cy ie ier th s al", closing=True),
        Suffixes("noun", PRODUCTIVE, "ity ation ification ability ibility", learned=True),
        Suffixes(
            "noun",
            COMMON,
            """or ion tion ition ence ancy ency ant ent ian ure ator ics logy ology acy ate ive ary ory ite osis
            itis oid ic itude ature iture ution""",
            learned=True,
        ),
        Suffixes(
            "noun",
            RARE,
            "an ar ia ine in ice ise ium um us is a o ide ol ose ade sion ese ule mony ile",
            learned=True,
            closing=True,
        ),
        Suffixes("adjective", PRODUCTIVE, "able less ful ish ous ed ing like"),
        Suffixes("adjective", COMMON, "ly some esque most ward"),
        Suffixes("adjective", COMMON, "y", closing=True),
        Suffixes("adjective", RARE, "en ern er est th", closing=True),
        Suffixes("adjective", PRODUCTIVE, "ible ive ic ative", learned=True),
        Suffixes(
            "adjective",
            COMMON,
            """al ial ual ant ent ary ory atory itive ious uous eous ulous aceous ian ate oid atic etic ific an ar
            ular iferous ient""",
            learned=True,
        ),
        Suffixes("adjective", RARE, "id ile ine ese ose ior ite itious acious ean tic tive ulent escent", learned=True),
        Suffixes("verb", PRODUCTIVE, "ize ise ify"),
        Suffixes("verb", COMMON, "en"),
        Suffixes("verb", COMMON, "ate", learned=True),
        Suffixes("verb", RARE, "ish ulate uate iate icate itate inate esce fy", learned=True),
        Suffixes("adverb", PRODUCTIVE, "ly ally ably ibly wise ward wards", closing=True),
        Suffixes("adverb", COMMON, "y ways", closing=True),
        Suffixes("", COMMON, "iz is"),
        Suffixes("", COMMON, "olog at iv abil ibil os ific ur ari ori", learned=True),
        Suffixes("", RARE, "it ul i in", learned=True),
    ),
    endings={"noun": "", "adjective": "", "verb": "", "adverb": "", "": ",s"},
    roots=read_roots(__package__, "roots.txt"),
    learned_roots=read_roots(__package__, "learned_roots.txt"),
    conversions={"noun": ("adjective", "verb"), "adjective": ("noun", "adverb")},
    changes=(
        Change(r"(?<=..)e$", "", _VOWELS, 0),
        Change(
            r"^[^aeiouy]*(?:qu)?[aeiou]([bdgklmnprstvz])$",
            r"\g<0>\1",
            "ed er est ing y ie ish en abl ag",
            0,
            obligatory=True,
        ),
        Change(r"(?<=..[^aeiou][aeiou])([bdglmnprt])$", r"\1\1", "ed er ing abl an en or ous is iz at"),
        Change(r"(?<=.[^aeiou])y$", "i", "a e o f l m n h c s", 0),
        Change(r"(?<=...[^aeiou])y$", "", "i ous", 0.5),
        Change(r"(?<=[ai])ble$", "bil", "i", 0),
        Change(r"(?<=..[bcgpt])le$", "ul", "a o"),
        Change(r"(?<=...[^aeiou])er$", "r", "a i o y ess", 1),
        Change(r"(?<=..)ous$", "os", "ity", 0),
        Change(r"(?<=...)our$", "or", "a i o", 0),
        Change(r"(?<=...)ce$", "t", "ia io"),
        Change(r"(?<=..[aeiou])de?$", "s", "ion ive"),
        Change(r"(?<=....)(um|us|is|a|o|ia)$", "", "a e i o", 1),
        Change(r"(?<=...)sis$", "t", "ic"),
    ),
    links=("", "o"),
    folded={"é": "e", "è": "e", "ï": "i"},
    seldom_bare=("adverb",),
)
