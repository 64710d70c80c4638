"""English affixes and spelling changes, model-written. The roots are in roots.txt."""

from ..morphology.inventory import BOUND, COMMON, PRODUCTIVE, RARE, Change, Inventory, Prefixes, Suffixes, read_roots

_VOWELS = "a e i o u y"

INVENTORY = Inventory(
    prefixes=(
        Prefixes(
            PRODUCTIVE,
            """un non over under out mis anti counter super inter hyper hypo semi pseudo ultra multi fore
            non- anti- re- co- pre- post- de- semi- un- ex- sub- over- pro-""",
        ),
        Prefixes(
            COMMON,
            """re in im(b,m,p) il(l) ir(r) dis de pre sub trans en em(b,p) post intra extra contra circum micro macro
            mono poly retro mal up""",
        ),
        Prefixes(
            RARE, "be co com(b,m,p) con pro ex a bi tri uni para meta peri epi sur intro neo auto tele infra supra dys"
        ),
        Prefixes(
            BOUND,
            """ab abs(c,t) ad ac(c,q) af(f) ag(g) al(l) an ap(p) ar(r) as(s) at(t) col(l) cor(r) di dif(f) e ef(f) ob oc(c)
            of(f) op(p) o(m) per se suc(c) suf(f) sug(g) sup(p) sus(c,p,t) su(s) tran(s) ante ambi bene male syn sym(b,m,p)
            ana apo cata dia ec(c,l,s) endo exo eu en enter pur for with""",
        ),
    ),
    suffixes=(
        Suffixes(
            "noun",
            PRODUCTIVE,
            "ness ity ation ment ism ist ship hood ing ization isation ification ability ibility",
        ),
        Suffixes(
            "noun",
            COMMON,
            """er or ion tion ition ance ence ancy ency ant ent ee ess ian ery dom age ure ator ics logy ology ful ette
            acy ate ive ary ory ite osis itis oid ic eer ling let ster""",
        ),
        Suffixes(
            "noun",
            RARE,
            "y ry ty ety cy al an ar ia ie ier ine in ice ise itude ature iture ium um us is a o ide ol ose th ade s ution sion ese ule mony ile",
        ),
        Suffixes(
            "adjective",
            PRODUCTIVE,
            "able ible less ful ish ous ive ic ed ing like ative",
        ),
        Suffixes(
            "adjective",
            COMMON,
            """al ial ual y ly ant ent ary ory atory itive ious uous eous ulous aceous ian ate some esque oid atic etic
            ific most ward an ar ular iferous""",
        ),
        Suffixes(
            "adjective",
            RARE,
            "id ile ine en ern ese ose ior ite itious acious ean tic tive er est th ient ulent escent",
        ),
        Suffixes("verb", PRODUCTIVE, "ize ise ify"),
        Suffixes("verb", COMMON, "ate en"),
        Suffixes("verb", RARE, "ish ulate uate iate icate itate esce fy"),
        Suffixes("adverb", PRODUCTIVE, "ly ally ably ibly wise ward wards"),
        Suffixes("adverb", COMMON, "y ways"),
        Suffixes("", COMMON, "at iv iz is abil ibil os ific ur ari ori"),
        Suffixes("", RARE, "it ul i in"),
    ),
    endings={"noun": "", "adjective": "", "verb": "", "adverb": "", "": ",s"},
    roots=read_roots(__package__),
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
