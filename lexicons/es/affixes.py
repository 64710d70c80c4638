"""Spanish affixes and regular alternations, model-written. Accents are left out."""

from ..morphology.inventory import COMMON, PRODUCTIVE, RARE, Change, Inventory, Prefixes, Suffixes, read_roots

INVENTORY = Inventory(
    prefixes=(
        Prefixes(
            PRODUCTIVE,
            """des anti contra sobre super inter hiper hipo semi seudo pseudo ultra multi extra entre auto micro
            macro antir(r) contrar(r) sobrer(r) semir(r) autor(r)""",
        ),
        Prefixes(
            COMMON,
            """re in im(b,p) ir(r) pre prer(r) sub trans tras en em(b,p) post pos intra infra supra circun mono
            poli retro ante vice neo mal""",
        ),
        Prefixes(2.6, "a ar(r)"),
        Prefixes(COMMON, "de dis con com(b,p) pro ex", learned=True),
        Prefixes(
            RARE,
            """co i(l) bi tri uni para meta peri epi intro bien ab abs(c,t) ad cor(r) ob per sus(c,p,t) tran(s)
            bene sin sim(b,p) ana apo cata dia endo exo eu""",
            learned=True,
        ),
        Prefixes(
            4.2,
            "di(f,g,l,m,r,s,v) e(d,f,l,m,n,r,v) es o(c,f,m,p) se(c,d,g,l,p) su(c,f,g,j,m,p,r,s) so(m,p,s)",
            learned=True,
        ),
    ),
    suffixes=(
        Suffixes(
            "noun",
            PRODUCTIVE,
            """acion* icion* amient*o imient*o idad* ism*o ist*a ador*,a edor*,a idor*,a adur*a edur*a idur*a eri*a
            izacion* ificacion* abilidad* ibilidad* anci*a enci*a ologi*a ader*o,a""",
        ),
        Suffixes(
            "noun",
            COMMON,
            """dad* edad* er*o,a ez*,a ur*a aj*e ad*a,o id*a,o ant*e ient*e it*o,a ill*o,a az*o,a anz*a cill*o,a
            cit*o,a ecill*o,a ecit*o,a eder*o,a ider*o,a on*,a os*o,a""",
        ),
        Suffixes(
            "noun",
            COMMON,
            """cion* ion* ent*e or*,a ari*o,a ori*o,a itud* ment*o ament*o ic*a,o itis* osis* atur*a ativ*a,o
            iv*a,o ian*o,a ens*e""",
            learned=True,
        ),
        Suffixes("noun", 2.5, "i*a e*o", closing=True),
        Suffixes(
            "noun",
            RARE,
            """al* ar* et*e,a,o in*,a,o ot*e,a uel*o,a ed*a,o an*o,a es*,a umbr*e azg*o ej*o,a aj*o,a uch*o,a
            ach*o,a iz*a eñ*o,a ueñ*o adiz*o""",
        ),
        Suffixes(
            "noun",
            RARE,
            "at*o,a i*o en*o,a il* ul*o,a icul*o,a ici*a,o oid*e tad* ud* sion* ucion* tor*,a ol* om*a",
            learned=True,
        ),
        Suffixes(
            "adjective",
            PRODUCTIVE,
            "abl*e ibl*e os*o ativ*o ad*o id*o ador* edor* idor* ant*e ient*e ist*a isim*o atori*o",
        ),
        Suffixes("adjective", COMMON, "al* er*o an*o in*o eñ*o es* esc*o ud*o iz*o adiz*o ediz*o on* ader*o eder*o"),
        Suffixes("adjective", PRODUCTIVE, "ic*o iv*o", learned=True),
        Suffixes(
            "adjective",
            COMMON,
            "ial* ual* ar* ari*o ori*o ent*e ian*o ens*e uos*o ios*o itiv*o atic*o etic*o or* ific*o ifer*o oid*e",
            learned=True,
        ),
        Suffixes(
            "adjective",
            RARE,
            "il* e*o i*o ace*o ular* ul*o un*o az* tic*o tiv*o tor* ior* it*o ill*o iac*o olent*o ulent*o ici*o",
            learned=True,
        ),
        Suffixes("participle", PRODUCTIVE, "ad*o id*o"),
        Suffixes("gerund", PRODUCTIVE, "ando iendo yendo endo", closing=True),
        Suffixes("verb", PRODUCTIVE, "iz*ar ific*ar e*ar ec*er"),
        Suffixes("verb", RARE, "it*ar ul*ar ic*ar u*ar i*ar ig*ar ion*ar ete*ar ote*ar", learned=True),
        Suffixes("adverb", PRODUCTIVE, "mente amente emente", closing=True),
        Suffixes("", COMMON, "abil ibil olog"),
    ),
    endings={
        "noun": ",o,a,e",
        "adjective": ",o,a,e",
        "participle": "o",
        "gerund": "",
        "verb": "ar,er,ir",
        "adverb": ",o,a,e",
        "": ",a,os,as,es",
    },
    roots=read_roots(__package__, "roots.txt"),
    learned_roots=read_roots(__package__, "learned_roots.txt"),
    conversions={"noun": ("adjective",), "adjective": ("noun",)},
    changes=(
        Change(r"c$", "qu", "e i", 0),
        Change(r"qu$", "c", "a o u", 0),
        Change(r"g$", "gu", "e i", 0),
        Change(r"gu$", "g", "a o u", 0),
        Change(r"z$", "c", "e i", 0, obligatory=True),
        Change(r"(?<=...)c$", "z", "a o u", 1),
        Change(r"(?<=.)ie(?=[^aeiou]{1,3}$)", "e", "a e i o u", 1),
        Change(r"(?<=[^qg])ue(?=[^aeiou]{1,3}$)", "o", "a e i o u", 1),
        Change(r"(?<=[ai])bl$", "bil", "i", 0),
        Change(r"(?<=..[ae]n)t$", "c", "i"),
    ),
    links=("i", "o"),
    vowels="aeiouy",
    folded=dict(zip("áéíóúü", "aeiouu", strict=True)),
    seldom_bare=("gerund", "adverb"),
)
